import { Inject, Injectable, LoggerService } from 'tenon';

@Injectable()
export class LineLogger implements LoggerService {
  constructor(@Inject('RELEASE') private release: string) {}

  log = this.writer('info');
  warn = this.writer('warn');
  error = this.writer('error');

  private writer(level: string) {
    return (message: string, ...rest: unknown[]) => {
      const context = rest.at(-1);
      console.log(
        `${level} release=${this.release} at=${context} msg="${message}"`,
      );
    };
  }
}

import {
  ConfigurableModuleBuilder,
  Inject,
  Injectable,
  Module,
} from 'tenon';

export interface SmsOptions {
  apiKey: string;
}

const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } =
  new ConfigurableModuleBuilder<SmsOptions>({ moduleName: 'Sms' }).build();

@Injectable()
export class Sms {
  constructor(@Inject(MODULE_OPTIONS_TOKEN) private options: SmsOptions) {}

  send(text: string) {
    console.log(`"${text}" sent with ${this.options.apiKey}`);
  }
}

@Module({ providers: [Sms], exports: [Sms] })
export class SmsModule extends ConfigurableModuleClass {}

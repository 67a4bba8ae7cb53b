import { Inject, Injectable, REQUEST, Scope } from 'tenon';

export interface Message {
  user: string;
  command: string;
}

export interface Command {
  reply(): string;
}

@Injectable()
export class Ping implements Command {
  reply() {
    return 'pong';
  }
}

@Injectable({ scope: Scope.REQUEST })
export class WhoAmI implements Command {
  constructor(@Inject(REQUEST) private message: Message) {}

  reply() {
    return `you are ${this.message.user}`;
  }
}

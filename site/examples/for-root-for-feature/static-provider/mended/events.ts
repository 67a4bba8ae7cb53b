import { Inject, Injectable } from 'tenon';

@Injectable()
export class EventBus {
  readonly events: string[] = [];
}

@Injectable()
export class Topic {
  constructor(
    private bus: EventBus,
    @Inject('TOPIC_NAME') private name: string,
  ) {}

  publish(event: string) {
    this.bus.events.push(`${this.name}.${event}`);
  }
}

import { Injectable } from 'tenon';

export interface Carrier {
  quote(kilos: number): string;
}

@Injectable()
export class Post implements Carrier {
  quote(kilos: number) {
    return `post: €${4 + kilos}, three days`;
  }
}

@Injectable()
export class Freight implements Carrier {
  quote(kilos: number) {
    return `freight: €${30 + kilos / 10}, one week`;
  }
}

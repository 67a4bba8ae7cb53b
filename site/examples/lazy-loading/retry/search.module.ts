import { Injectable, Module } from 'tenon';

let attempts = 0;

@Injectable()
export class Socket {
  onModuleInit() {
    console.log('socket opened');
  }

  onModuleDestroy() {
    console.log('socket closed');
  }
}

@Injectable()
export class SearchIndex {
  constructor(private socket: Socket) {}

  onModuleInit() {
    if (++attempts < 2) throw new Error('the index is warming up');
  }
}

@Module({ providers: [Socket, SearchIndex] })
export class SearchModule {}

import { Module } from 'tenon';

export class Renderer {}

@Module({ providers: [Renderer] })
export class ReportsModule {}

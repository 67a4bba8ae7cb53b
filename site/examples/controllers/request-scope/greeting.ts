import { Inject, Injectable, REQUEST } from 'tenon';
import { Controller, Get } from 'tenon/http';

@Injectable()
export class Locale {
  readonly language: string;

  constructor(@Inject(REQUEST) request: Request) {
    this.language = request.headers.get('accept-language') ?? 'en';
  }
}

@Controller('hello')
export class GreetingController {
  constructor(private locale: Locale) {}

  @Get()
  greet() {
    return this.locale.language.startsWith('sv') ? 'Hej' : 'Hello';
  }
}

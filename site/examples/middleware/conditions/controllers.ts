import { Controller, Get, Post } from 'tenon/http';

@Controller('orders')
export class OrdersController {
  @Get()
  list() {
    return [{ id: 1 }];
  }

  @Post()
  place() {
    return { id: 2 };
  }

  @Post('quote')
  quote() {
    return { total: 35 };
  }
}

@Controller('feedback')
export class FeedbackController {
  @Post()
  send() {
    return 'Thank you';
  }
}

import { Injectable, Module } from 'tenon';
import {
  Controller,
  Get,
  Param,
  ParseIntPipe,
  UseGuards,
} from 'tenon/http';

@Injectable()
export class SignedIn {
  // Stands for a call to an identity provider.
  canActivate() {
    return false;
  }
}

@Controller('payouts')
@UseGuards(SignedIn)
class PayoutsController {
  @Get(':id')
  find(@Param('id', ParseIntPipe) id: number) {
    return { id, cents: 4200 };
  }
}

@Module({ controllers: [PayoutsController] })
export class PayoutsModule {}

import { Body, Controller, Param, ParseIntPipe, Post } from 'tenon/http';
import { z } from 'zod';

const Booking = z.object({
  email: z.email(),
  guests: z.int().min(1).max(8).default(2),
});

@Controller('tables/:table/bookings')
export class BookingsController {
  @Post()
  book(
    @Param('table', ParseIntPipe) table: number,
    @Body(Booking) booking: z.infer<typeof Booking>,
  ) {
    return { table, ...booking };
  }
}

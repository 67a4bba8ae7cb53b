import { Controller, Get, Header, Param, Redirect } from 'tenon/http';

@Controller()
export class FilesController {
  @Get('prices.csv')
  @Header('content-type', 'text/csv')
  async *prices() {
    yield 'item,price\n';
    for (const row of ['kettle,35', 'teapot,22']) yield `${row}\n`;
  }

  @Get('latest')
  @Redirect('/prices.csv')
  latest() {}

  @Get('files/*path')
  file(@Param('path') path: string) {
    return Response.json(
      { queued: path },
      { status: 202, headers: { 'retry-after': '5' } },
    );
  }
}

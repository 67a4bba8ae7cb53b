import { Module } from 'tenon';
import {
  Controller,
  createHttpApplication,
  Get,
  Param,
  ParseIntPipe,
} from 'tenon/http';

@Controller()
class PostsController {
  @Get('posts/:id')
  find(@Param('id', ParseIntPipe) id: number) {
    return `post ${id}`;
  }
}

@Module({ controllers: [PostsController] })
class AppModule {}

const app = await createHttpApplication(AppModule);
const response = await app.fetch(new Request('http://localhost/posts/7'));
console.log(await response.text());

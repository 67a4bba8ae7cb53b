import { Module } from 'tenon';
import { Controller, createHttpApplication, Get, Param } from 'tenon/http';

@Controller()
class PostsController {
  @Get('posts/:id([0-9]+)')
  find(@Param('id') id: string) {
    return `post ${id}`;
  }
}

@Module({ controllers: [PostsController] })
class AppModule {}

const app = await createHttpApplication(AppModule);
const response = await app.fetch(new Request('http://localhost/posts/7'));
console.log(await response.text());

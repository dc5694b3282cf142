import { Controller, Injectable, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import type { Client } from '@restwright/core'
import { Gateway, InjectApi, RestwrightModule } from '@restwright/nest'
import { blog, connectToGateway } from './sdk.js'
import { startUpstream } from './upstream.js'

@Injectable()
export class Posts {
  constructor(@InjectApi(blog) readonly api: Client<typeof blog>) {}
}

@Controller('api')
export class BlogGateway extends Gateway(blog, { expose: { posts: ['get', 'update'] } }) {}

async function main() {
  const upstream = await startUpstream()

  @Module({
    imports: [
      RestwrightModule.forRoot({
        api: blog,
        baseUrl: upstream.url,
        tokenProvider: 'secret',
        ambientRequest: false,
      }),
    ],
    controllers: [BlogGateway],
    providers: [Posts],
  })
  class AppModule {}

  const app = await NestFactory.create(AppModule, { logger: ['error'] })
  await app.listen(0, '127.0.0.1')
  const { api } = app.get(Posts)
  const browser = connectToGateway(`${await app.getUrl()}/api`)

  const reads = [await api.posts.get(1), await browser.posts.get(1)]
  await browser.posts.update(1, { title: 'Second' })
  reads.push(await api.posts.get(1))
  upstream.post.title = 'Third'
  reads.push(await api.posts.get(1))
  await api.$invalidate('/posts')
  reads.push(await browser.posts.get(1))

  await browser.$close()
  await app.close()
  upstream.server.close()
  const titles = reads.map(({ title }) => title)
  console.log(
    JSON.stringify({ node: process.versions.node.split('.')[0], titles, upstream: upstream.requests }),
  )
}

void main()

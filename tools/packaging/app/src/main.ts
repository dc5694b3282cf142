import { Controller, Injectable, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import type { Client } from '@restwright/core'
import { createGatewayClient } from '@restwright/core/lite'
import { signDelivery } from '@restwright/core/testing'
import { Gateway, InjectApi, RestwrightModule, Webhook } from '@restwright/nest'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { blogWebhook, SECRET, serveNode } from './hosts.js'
import { blog, connectToGateway } from './sdk.js'
import { blog as routes } from './sdk.routes.js'
import { startUpstream } from './upstream.js'

@Injectable()
export class Posts {
  constructor(@InjectApi(blog) readonly api: Client<typeof blog>) {}
}

@Controller('api')
export class BlogGateway extends Gateway(blog, { expose: { posts: ['get', 'update'] } }) {}

@Controller('webhook')
export class BlogWebhook extends Webhook(blogWebhook, { secret: SECRET }) {}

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
    controllers: [BlogGateway, BlogWebhook],
    providers: [Posts],
  })
  class AppModule {}

  const app = await NestFactory.create(AppModule, { logger: ['error'], rawBody: true })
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

  const host = createServer(serveNode(api))
  await once(host.listen(0, '127.0.0.1'), 'listening')
  const lite = createGatewayClient(routes, {
    url: `http://127.0.0.1:${(host.address() as AddressInfo).port}`,
  })
  upstream.post.title = 'Fourth'
  reads.push(await lite.posts.get(1))
  const delivery = signDelivery(blogWebhook, { secret: SECRET, event: 'post.updated', payload: { id: 1 } })
  await fetch(`${await app.getUrl()}/webhook`, delivery)
  reads.push(await lite.posts.get(1))

  await Promise.all([browser.$close(), lite.$close()])
  host.close()
  await app.close()
  upstream.server.close()
  const titles = reads.map(({ title }) => title)
  console.log(
    JSON.stringify({ node: process.versions.node.split('.')[0], titles, upstream: upstream.requests }),
  )
}

void main()

// Uses what the command wrote beside it.
import { Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { createGatewayClient } from '@restwright/core'
import { useResource } from '@restwright/react'
import { renderToStaticMarkup } from 'react-dom/server'
import { DirectProvider } from './direct.provider.js'
import { createApiClient } from './imported/index.js'
import { shop } from './shop.js'
import { ShopModule } from './shop.module.js'
import { ShopProvider } from './shop.provider.js'
import { UntouchedModule } from './untouched.module.js'
import { UntouchedProvider } from './untouched.provider.js'
import { startUpstream } from './upstream.js'

@Module({ imports: [ShopModule, UntouchedModule] })
class AppModule {}

const upstream = await startUpstream()
Object.assign(process.env, { SHOP_URL: upstream.url, SHOP_TOKEN: 'secret', UNTOUCHED_URL: upstream.url })
const app = await NestFactory.create(AppModule, { logger: ['error'] })
await app.listen(0, '127.0.0.1')

const client = createApiClient({ baseUrl: upstream.url, credentials: { token: 'Bearer secret' } })
const browser = createGatewayClient(shop, { url: `${await app.getUrl()}/api/shop` })
const Status = () => <p>{useResource(shop.posts, 1).status}</p>
const html = renderToStaticMarkup(
  <DirectProvider baseUrl={upstream.url}>
    <UntouchedProvider>
      <ShopProvider>
        <Status />
      </ShopProvider>
    </UntouchedProvider>
  </DirectProvider>,
)
console.log(
  JSON.stringify({ imported: await client.posts.first(), throughGateway: await browser.posts.get(1), html }),
)

await Promise.all([client.$close(), browser.$close(), app.close()])
upstream.server.close()

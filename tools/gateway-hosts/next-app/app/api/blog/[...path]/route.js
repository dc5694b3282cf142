import { createGatewayHandler } from '@restwright/core/gateway'
import { serverClient } from '../../../../lib/server-client.js'

const handler = createGatewayHandler(serverClient, {
  basePath: '/api/blog',
  expose: { posts: ['list', 'create'], upload: true, file: true },
  live: true,
  etag: true,
})

export { handler as GET, handler as POST, handler as PUT, handler as PATCH, handler as DELETE }

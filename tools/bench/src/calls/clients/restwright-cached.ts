import { bearer, createClient } from '@restwright/core'
import { blog } from '../blog.ts'
import { TOKEN, TTL } from '../posts.ts'
import type { PostsClient } from '../workloads.ts'

export function connect(baseUrl: string): PostsClient {
  const api = createClient(blog, { baseUrl, auth: bearer(TOKEN), cache: { ttl: TTL } })
  return { get: (id) => api.posts.get(id) }
}

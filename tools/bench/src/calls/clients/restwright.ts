import { bearer, createClient } from '@restwright/core'
import { blog } from '../blog.ts'
import { TOKEN } from '../posts.ts'
import type { PostsClient } from '../workloads.ts'

export function connect(baseUrl: string): PostsClient {
  const client = createClient(blog, { baseUrl, auth: bearer(TOKEN) })
  return { get: (id) => client.posts.get(id), list: async () => (await client.posts.list()).items }
}

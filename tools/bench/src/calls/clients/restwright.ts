import { bearer, createClient, defineApi, entity, resource } from '@restwright/core'
import { postFields, TOKEN } from '../posts.ts'
import type { PostsClient } from '../workloads.ts'

const blog = defineApi({
  name: 'blog',
  resources: { posts: resource({ path: '/posts', entity: entity({ name: 'Post', fields: postFields }) }) },
})

export function connect(baseUrl: string): PostsClient {
  const client = createClient(blog, { baseUrl, auth: bearer(TOKEN) })
  return { get: (id) => client.posts.get(id), list: async () => (await client.posts.list()).items }
}

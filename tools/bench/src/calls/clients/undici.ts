import { request } from 'undici'
import { PostList, TOKEN } from '../posts.ts'
import type { PostsClient } from '../workloads.ts'

const headers = { accept: 'application/json', authorization: `Bearer ${TOKEN}` }

async function getJson(url: string): Promise<unknown> {
  const { statusCode, body } = await request(url, { headers })
  if (statusCode !== 200) throw new Error(`${url} answered ${statusCode}`)
  return body.json()
}

export function connect(baseUrl: string): PostsClient {
  return {
    get: (id) => getJson(`${baseUrl}/posts/${id}`),
    list: async () => PostList.parse(await getJson(`${baseUrl}/posts`)),
  }
}

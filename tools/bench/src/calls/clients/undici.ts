import { request } from 'undici'
import { HEADERS, PostList } from '../posts.ts'
import type { PostsClient } from '../workloads.ts'

async function getJson(url: string): Promise<unknown> {
  const { statusCode, body } = await request(url, { headers: HEADERS })
  if (statusCode !== 200) throw new Error(`${url} answered ${statusCode}`)
  return body.json()
}

export function connect(baseUrl: string): PostsClient {
  return {
    get: (id) => getJson(`${baseUrl}/posts/${id}`),
    list: async () => PostList.parse(await getJson(`${baseUrl}/posts`)),
  }
}

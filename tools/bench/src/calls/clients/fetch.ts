import { HEADERS, PostList } from '../posts.ts'
import type { PostsClient } from '../workloads.ts'

async function getJson(url: string): Promise<unknown> {
  const response = await fetch(url, { headers: HEADERS })
  if (!response.ok) throw new Error(`${url} answered ${response.status}`)
  return response.json()
}

export function connect(baseUrl: string): PostsClient {
  return {
    get: (id) => getJson(`${baseUrl}/posts/${id}`),
    list: async () => PostList.parse(await getJson(`${baseUrl}/posts`)),
  }
}

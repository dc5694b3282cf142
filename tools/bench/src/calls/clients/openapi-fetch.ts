import createClient from 'openapi-fetch'
import { HEADERS } from '../posts.ts'
import type { PostsClient } from '../workloads.ts'

interface Paths {
  '/posts/{id}': {
    get: {
      parameters: { path: { id: number } }
      responses: { 200: { content: { 'application/json': object } } }
    }
  }
}

export function connect(baseUrl: string): PostsClient {
  const api = createClient<Paths>({ baseUrl, headers: HEADERS })
  return {
    async get(id) {
      const { data, response } = await api.GET('/posts/{id}', { params: { path: { id } } })
      if (!response.ok) throw new Error(`${response.url} answered ${response.status}`)
      return data
    },
  }
}

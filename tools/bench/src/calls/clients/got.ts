import got from 'got'
import { HEADERS } from '../posts.ts'
import type { PostsClient } from '../workloads.ts'

export function connect(baseUrl: string): PostsClient {
  const api = got.extend({ headers: HEADERS })
  return { get: (id) => api.get(`${baseUrl}/posts/${id}`).json() }
}

import ky from 'ky'
import { HEADERS } from '../posts.ts'
import type { PostsClient } from '../workloads.ts'

export function connect(baseUrl: string): PostsClient {
  const api = ky.create({ headers: HEADERS })
  return { get: (id) => api.get(`${baseUrl}/posts/${id}`).json() }
}

import { ofetch } from 'ofetch'
import { HEADERS } from '../posts.ts'
import type { PostsClient } from '../workloads.ts'

export function connect(baseUrl: string): PostsClient {
  const api = ofetch.create({ baseURL: baseUrl, headers: HEADERS })
  return { get: (id) => api<unknown>(`/posts/${id}`) }
}

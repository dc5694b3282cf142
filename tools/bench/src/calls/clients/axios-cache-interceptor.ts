import axios from 'axios'
import { setupCache } from 'axios-cache-interceptor'
import { HEADERS, TTL } from '../posts.ts'
import type { PostsClient } from '../workloads.ts'

export function connect(baseUrl: string): PostsClient {
  const api = setupCache(axios.create({ baseURL: baseUrl, headers: HEADERS }), { ttl: TTL })
  return { get: async (id) => (await api.get<unknown>(`/posts/${id}`)).data }
}

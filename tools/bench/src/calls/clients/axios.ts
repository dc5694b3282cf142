import axios from 'axios'
import { HEADERS } from '../posts.ts'
import type { PostsClient } from '../workloads.ts'

export function connect(baseUrl: string): PostsClient {
  const api = axios.create({ baseURL: baseUrl, headers: HEADERS })
  return { get: async (id) => (await api.get<unknown>(`/posts/${id}`)).data }
}

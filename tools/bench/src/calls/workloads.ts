import { POSTS } from './posts.ts'

/** What a file in clients/ makes, through its `connect(baseUrl)`. */
export interface PostsClient {
  get(id: number): Promise<unknown>
  list(): Promise<unknown>
}

export interface Workload {
  call(client: PostsClient, index: number): Promise<unknown>
  expected(index: number): unknown
}

export const workloads = {
  entity: {
    call: (client, index) => client.get((index % POSTS.length) + 1),
    expected: (index) => POSTS[index % POSTS.length],
  },
  list: { call: (client) => client.list(), expected: () => POSTS },
} satisfies Record<string, Workload>

export type WorkloadName = keyof typeof workloads

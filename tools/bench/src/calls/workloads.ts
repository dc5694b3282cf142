import { POSTS } from './posts.ts'

/** What a file in clients/ makes, through its `connect(baseUrl)`. */
export interface PostsClient {
  get(id: number): Promise<unknown>
  list?(): Promise<unknown>
}

export interface Workload {
  call(client: PostsClient, index: number): Promise<unknown>
  expected(index: number): unknown
  /** For a cache: how many calls fill it. No later call may reach the server. */
  readonly fill?: number
}

const entity: Workload = {
  call: (client, index) => client.get((index % POSTS.length) + 1),
  expected: (index) => POSTS[index % POSTS.length],
}

export type WorkloadName = 'entity' | 'list' | 'hit'

export const workloads: Record<WorkloadName, Workload> = {
  entity,
  list: { call: (client) => client.list!(), expected: () => POSTS },
  hit: { ...entity, fill: POSTS.length },
}

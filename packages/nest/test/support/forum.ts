import { belongsTo, defineApi, entity, hasMany, paginate, resource } from '@restwright/core'
import { z } from 'zod'

const Topic = entity({ name: 'Topic', fields: { id: z.number(), authorId: z.number() } })
const Plain = entity({ name: 'Plain', fields: { id: z.number() } })

export const forum = defineApi({
  name: 'forum',
  resources: {
    topics: resource({
      path: '/topics',
      entity: Topic,
      query: z.object({ board: z.string().optional() }),
      pagination: paginate.offset(),
    }),
    users: resource({ path: '/users', entity: Plain }),
    votes: resource({ path: '/votes', entity: Plain }),
  },
  relations: {
    topics: {
      author: belongsTo('users', 'authorId'),
      votes: hasMany('votes', { embed: 'votes', param: '_embed' }),
    },
    users: { topics: hasMany('topics', { path: '/users/{id}/topics' }) },
  },
})

export const expose = {
  topics: ['list', 'get', 'update', 'delete'],
  users: ['get'],
  votes: ['list'],
} as const

const topic = { id: 1, authorId: 3, votes: [] }

export function answer({ url }: { url: string }) {
  return { body: /topics(\?|$)/.test(url) ? (/offset=[1-9]/.test(url) ? [] : [topic]) : topic }
}

import { belongsTo, defineApi, entity, hasMany, paginate, plainDialect, resource } from '@restwright/core'
import { z } from 'zod'

export const User = entity({ name: 'User', fields: { id: z.number(), name: z.string() }, readonly: ['id'] })

export const Topic = entity({
  name: 'Topic',
  fields: {
    id: z.number(),
    title: z.string().min(1),
    text: z.string().default(''),
    authorId: z.number(),
    views: z.coerce.bigint(),
    createdAt: z.coerce.date(),
  },
  readonly: ['id', 'views', 'createdAt'],
  computed: { slug: (topic) => topic.title.toLowerCase() },
})

export const people = defineApi({
  name: 'people',
  resources: { users: resource({ path: '/users', entity: User }) },
})

export const forum = defineApi({
  name: 'forum',
  dialect: plainDialect(),
  resources: {
    topics: resource({
      path: '/topics',
      entity: Topic,
      query: z.object({ q: z.string().optional(), authorId: z.number().optional() }),
      pagination: paginate.page({ page: 'page', size: 'size', total: { header: 'x-total' } }),
      conditionalSaves: true,
    }),
    users: resource({ path: '/users', entity: User }),
    userTopics: resource({ path: '/users/{authorId}/topics', entity: Topic }),
  },
  relations: {
    topics: { author: belongsTo('users', 'authorId'), person: belongsTo(people.users, 'authorId') },
    users: { topics: hasMany('topics', 'authorId') },
  },
})

import { z } from 'zod'
import { belongsTo, hasMany, hasOne } from '../../../src/client/relations/define.ts'
import type { ByIds } from '../../../src/model/relations.ts'
import { defineApi, entity, jsonServerDialect, paginate, resource } from '../../../src/index.ts'

const id = z.number()
export const User = entity({ name: 'User', fields: { id, name: z.string() }, readonly: ['id'] })
export const Profile = entity({ name: 'Profile', fields: { id, userId: id } })
export const Comment = entity({ name: 'Comment', fields: { id, postId: id, userId: id, text: z.string() } })
export const Post = entity({
  name: 'Post',
  fields: { id, authorId: id, editorId: id.nullable(), authorUrl: z.string(), commentsUrl: z.string() },
  keys: { authorId: 'userId' },
})

export function forumOf(byIds?: ByIds) {
  const pagination = paginate.page({ page: '_page', size: '_limit', total: { header: 'x-total-count' } })
  return defineApi({
    name: 'forum',
    dialect: jsonServerDialect(),
    resources: {
      posts: resource({ path: '/posts', entity: Post, pagination, ...(byIds && { byIds }) }),
      users: resource({ path: '/users', entity: User, pagination, ...(byIds && { byIds }) }),
      comments: resource({ path: '/comments', entity: Comment }),
      profiles: resource({ path: '/profiles', entity: Profile }),
    },
    relations: {
      posts: {
        author: belongsTo('users', 'authorId'),
        editor: belongsTo('users', 'editorId'),
        formerAuthor: belongsTo('users', 'authorId', { optional: true }),
        linkedAuthor: belongsTo('users', { url: 'authorUrl' }),
        embeddedAuthor: belongsTo('users', { embed: 'user', param: '_expand' }),
        comments: hasMany('comments', 'postId'),
        nestedComments: hasMany('comments', { path: '/posts/{id}/comments' }),
        linkedComments: hasMany('comments', { url: 'commentsUrl' }),
        embeddedComments: hasMany('comments', { embed: 'comments', param: '_embed' }),
      },
      users: { posts: hasMany('posts', 'authorId'), profile: hasOne('profiles', 'userId') },
      comments: {
        author: belongsTo('users', 'userId'),
        embeddedAuthor: belongsTo('users', { embed: 'user', param: '_expand' }),
      },
    },
  })
}

export const forum = forumOf()

export const range = (count: number) => Array.from({ length: count }, (_, index) => index + 1)
export const user = (id: number) => ({ id, name: `User ${id}` })
export const post = (id: number, userId = 1) => ({
  id,
  userId,
  editorId: null,
  authorUrl: `/users/${userId}`,
  commentsUrl: `/comments?postId=${id}`,
})

export const dataOf = (authors = 5) => ({
  users: range(authors).map(user),
  posts: range(100).map((id) => post(id, ((id - 1) % authors) + 1)),
  comments: range(4).map((id) => ({ id, postId: id < 3 ? 1 : 2, userId: 2 + (id % 2), text: 'Hi' })),
  profiles: [{ id: 9, userId: 1 }],
})

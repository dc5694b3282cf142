import { expect, test } from 'vitest'
import { belongsTo, hasMany } from '../../../src/client/relations/define.ts'
import { includedPaths } from '../../../src/model/included-paths.ts'
import { defineApi, resource } from '../../../src/index.ts'
import { forum, Post, User } from './support.ts'

const resources = {
  posts: resource({ path: '/posts', entity: Post }),
  users: resource({ path: '/users', entity: User, only: ['list'] }),
}

test.each([
  [{ nope: {} }, 'api: relations: "nope" is not one of posts, users'],
  [{ posts: { author: 'users' } }, 'relations.posts: "author" must come from belongsTo()'],
  [{ posts: { author: belongsTo('people', 'authorId') } }, 'relations.posts.author: the target must be'],
  [{ posts: { author: belongsTo('users', 'nope') } }, 'relations.posts.author: "nope" is not a field'],
  [{ posts: { author: belongsTo('users', 'authorId') } }, 'it needs users.get'],
  [{ users: { name: hasMany('posts', 'authorId') } }, 'relations.users.name: the entity has a field'],
  [{ users: { posts: hasMany('posts', { path: '/users/{nope}/posts' }) } }, '"nope" is not a field'],
  [{ users: { posts: hasMany('posts', { embed: 'posts' } as never) } }, '"param" must be text'],
  [{ users: { posts: hasMany(forum.posts, { embed: 'posts', param: 'x' }) } }, 'cannot be embedded'],
])('mistake %# in relations names its place', (relations, message) => {
  expect(() => defineApi({ name: 'api', resources, relations: relations as never })).toThrow(message)
})

test('a batch size that is no count is refused', () => {
  expect(() => resource({ path: '/users', entity: User, byIds: { size: 0 } })).toThrow('"byIds.size"')
})

test('includedPaths gives the paths of each level once', () => {
  const paths = includedPaths(forum.$api, forum.posts.get.$operation, [
    'nestedComments.author',
    'author',
    'nope',
  ])
  expect(paths.map(({ api, segments }) => `${api}:${segments.join('/')}`)).toEqual([
    'forum:comments',
    'forum:comments/*',
    'forum:posts/*/comments',
    'forum:users',
    'forum:users/*',
  ])
})

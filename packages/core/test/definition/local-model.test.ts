import { expect, it } from 'vitest'
import { localModel } from '../../src/definition/local-model.ts'
import { Post } from '../support/blog.ts'

const Row = localModel(Post, {
  id: 'remote_id',
  title: 'headline',
  createdAt: { name: 'created', toLocal: (date) => date.getTime(), fromLocal: (ms: number) => new Date(ms) },
})

it('maps the named fields both ways, and a part of a record to a part', () => {
  const values = { id: 7, title: 'Hi', createdAt: new Date(5) }
  const post = { ...values, authorId: 1 }
  expect(Row.toLocal(post)).toEqual({ remote_id: 7, headline: 'Hi', created: 5 })
  expect(Row.fromLocal(Row.toLocal(post))).toEqual(values)
  expect(Row.fromLocal({ headline: '' })).toStrictEqual({ title: '' })
})

it('translates field errors, and loses none', () => {
  const errors = { 'title.0': ['a'], 'createdAt.day': ['b'], authorId: ['c'], $root: ['d'] }
  expect(Row.toLocalErrors(errors)).toEqual({
    'headline.0': ['a'],
    created: ['b'],
    $root: ['authorId: c', 'd'],
  })
})

it.each([
  [{ titel: 'a' }, '"titel" is not a field'],
  [{ id: 'a', title: 'a' }, 'two fields are named "a"'],
  [{ id: { name: 'a' } }, '"id" needs a name, or'],
])('refuses %j', (fields, message) => {
  expect(() => localModel(Post, fields as never)).toThrow(message)
})

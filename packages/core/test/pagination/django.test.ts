import { describeWith, type PythonApp, startDjango } from '@restwright/test-services'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { z } from 'zod'
import { createClient, defineApi, entity, NotFoundError, paginate, resource } from '../../src/index.ts'

const Book = entity({
  name: 'Book',
  fields: { id: z.number(), title: z.string(), pageCount: z.number() },
  naming: 'snake_case',
  readonly: ['id'],
})
const library = defineApi({
  name: 'library',
  resources: {
    books: resource({ path: '/books', entity: Book, pagination: paginate.page({ items: 'results' }) }),
  },
})

describeWith('django', 'Django REST framework', () => {
  let django: PythonApp
  beforeAll(async () => {
    django = await startDjango(new URL('books.py', import.meta.url))
  }, 60_000)
  afterAll(() => django.stop())
  const books = (options = {}) => createClient(library, { baseUrl: django.url, ...options }).books

  it('ends a walk at the 404 after a full last page', async () => {
    const ids = (await books().all()).map(({ id }) => id)
    expect(ids).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])
  })

  it('still refuses a missing page that was asked for by its number', async () => {
    await expect(books().list({ page: 3 })).rejects.toBeInstanceOf(NotFoundError)
  })

  it('gives a draft the field errors of a 400 under validationStatuses', async () => {
    const client = books({ validationStatuses: [400, 422] })
    for (const draft of [client.draft(), client.edit(await client.get(1))]) {
      Object.assign(draft.values, { title: 'Far too long a title', pageCount: -1 })
      expect(await draft.save()).toBe(false)
      expect(draft.errors).toEqual({
        title: ['Ensure this field has no more than 10 characters.'],
        pageCount: ['Ensure this value is greater than or equal to 0.'],
      })
    }
  })

  it('throws the 400 without that setting', async () => {
    await expect(books().draft({ title: '', pageCount: 1 }).save()).rejects.toMatchObject({ status: 400 })
  })
})

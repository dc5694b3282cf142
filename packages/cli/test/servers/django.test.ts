import { failedWith } from '@restwright/core'
import { describeWith, startDjango } from '@restwright/test-services'
import { expect, it } from 'vitest'
import { failureOf, importing } from './support.ts'

describeWith('django', "Django REST framework's own description", () => {
  const live = importing(async () => {
    const django = await startDjango(new URL('library.py', import.meta.url))
    return { description: `${django.url}/schema/`, stop: () => django.stop() }
  })
  const values = { unitPrice: '12.50', publishedOn: '2024-02-29' }

  it('creates, walks every page, and refreshes a cached list after an update and an action', async () => {
    const { books } = live.client
    const shelf = async () => (await books.all()).map(({ title, state }: any) => `${title} ${state}`)
    for (const title of ['A', 'B', 'C']) await books.create({ title, ...values })
    expect(await shelf()).toEqual(['A in', 'B in', 'C in'])
    const before = live.requests
    await shelf()
    expect(live.requests).toBe(before)
    await books.update(1, { title: 'Z', publishedOn: null })
    await books.lend({ params: { id: 3 } })
    expect(await shelf()).toEqual(['Z in', 'B in', 'C out'])
    expect(await books.get(2)).toMatchObject({ ...values, addedAt: expect.any(Date) })
  })

  it('uploads a file, which reads back as its URL', async () => {
    const book = await live.client.books.create({
      title: 'D',
      ...values,
      cover: new File(['x'], 'cover.txt'),
    })
    expect(book.cover).toMatch(/\/media\/cover.*\.txt$/)
  })

  it("types a failure's body", async () => {
    const { id } = await live.client.books.create({ title: 'E', ...values, state: 'out' })
    const error = await failureOf(live.client.books.lend({ params: { id } }))
    expect([failedWith(error, live.api.books.lend, 409), error.body]).toEqual([true, { lentTo: 'a reader' }])
  })
})

import {
  createClient,
  defineApi,
  endpoint,
  paginate,
  type Pagination,
  PaginationError,
} from '@restwright/core'
import { describeWith, startGitea } from '@restwright/test-services'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import * as z from 'zod'

describeWith('gitea', 'a guessed pagination on Gitea', () => {
  const names = Array.from({ length: 53 }, (_, index) => `label ${index + 10}`)
  let gitea: Awaited<ReturnType<typeof startGitea>>
  const headers = () => ({ authorization: `token ${gitea.token}`, 'content-type': 'application/json' })
  const path = () => `/repos/${gitea.user}/site/labels`
  beforeAll(async () => {
    gitea = await startGitea()
    const create = (at: string, body: object) =>
      fetch(`${gitea.url}/api/v1${at}`, {
        method: 'POST',
        headers: headers(),
        body: JSON.stringify(body),
      }).then((response) => response.text())
    await create('/user/repos', { name: 'site' })
    for (const name of names) await create(path(), { name, color: '#00aabb' })
  }, 120_000)
  afterAll(() => gitea?.stop())

  /** The names from `all()`, and from following `next` by hand. */
  function read(pagination: Pagination, pageSize?: number, search = '') {
    const labels = endpoint({
      method: 'GET',
      path: path() + search,
      response: z.array(z.object({ name: z.string() })),
      pagination,
    })
    const api = defineApi({ name: 'gitea', endpoints: { labels } })
    const client = createClient(api, { baseUrl: `${gitea.url}/api/v1`, headers: headers() })
    onTestFinished(() => client.$close())
    const byHand = async () => {
      let page = await client.labels({ pageSize })
      const all = [...page.items]
      while (page.next) all.push(...(page = await client.labels({ after: page.next })).items)
      return all
    }
    return Promise.all(
      [client.labels.all({ pageSize }), byHand()].map((items) =>
        items.then(
          (all) => all.map(({ name }) => name),
          (error: unknown) => error,
        ),
      ),
    )
  }
  const guess = { size: 'limit', confirm: true }
  const total = { header: 'x-total-count' }

  it.each([{}, { total }, { firstPage: 0 as const }, { firstPage: 0 as const, total }, { size: 'ignored' }])(
    'reads every item once with %j, at any size',
    async (options) => {
      for (const pageSize of [undefined, 7, 100])
        expect(await read(paginate.page({ ...guess, ...options }), pageSize)).toEqual([names, names])
    },
  )

  it.each([
    ['page', paginate.page({ ...guess, page: 'ignored', total })],
    ['offset', paginate.offset({ total, confirm: true })],
    ['cursor', paginate.cursor({ ...guess, next: { header: 'x-next' }, total })],
  ])('reads every item or throws, where Gitea ignores the %s', async (_, pagination) => {
    // Without a page number, Gitea returns the whole list.
    expect(await read(pagination, 7)).toEqual([names, names])
    for (const result of await read(pagination, 7, '?page=1')) expect(result).toBeInstanceOf(PaginationError)
  })
})

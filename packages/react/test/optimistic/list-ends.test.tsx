// @vitest-environment jsdom
import { createClient, createResponse, defineApi, paginate, resource } from '@restwright/core'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { act, renderHook, waitFor } from '@testing-library/react'
import { expect, test } from 'vitest'
import { RestwrightProvider, useInfiniteResource } from '../../src/index.ts'
import { User } from '../support/forum.ts'

const page = (ids: number[], rest = {}) => ({ data: ids.map((id) => ({ id, name: '' })), ...rest })

test.each([
  ['a 404 after a full page', paginate.page({ items: 'data' }), [page([1, 3]), page([4, 5])]],
  [
    'an empty page that repeats its cursor',
    paginate.cursor({ items: 'data', next: 'next' }),
    [page([1, 3, 4, 5], { next: 'a' }), page([], { next: 'a' })],
  ],
  [
    'the total, with a hidden item',
    paginate.offset({ items: 'data', total: 'total' }),
    [page([1, 3], { total: 5 }), page([3, 4, 5], { total: 5 })],
  ],
])('an infinite list ends at %s, with each item once', async (_name, pagination, bodies) => {
  const api = defineApi({
    name: 'crm',
    resources: { users: resource({ path: '/users', entity: User, pagination }) },
  })
  const answers = bodies.map((body) => createResponse(body))
  const client = createClient(api, {
    baseUrl: 'http://crm.test',
    middleware: [async () => answers.shift() ?? createResponse({}, { status: 404 })],
  })
  const queryClient = new QueryClient()
  const { result } = renderHook(() => ({ ...useInfiniteResource(api.users) }), {
    wrapper: ({ children }) => (
      <QueryClientProvider client={queryClient}>
        <RestwrightProvider clients={[client]}>{children}</RestwrightProvider>
      </QueryClientProvider>
    ),
  })
  await waitFor(() => expect(result.current.isSuccess).toBe(true))
  for (let more = true; more;) {
    more = (await act(() => result.current.fetchNextPage({ throwOnError: true }))).hasNextPage
  }
  await waitFor(() => expect(result.current).toMatchObject({ hasNextPage: false, error: null }))
  expect(result.current.data!.pages.flatMap(({ items }) => items.map(({ id }) => id))).toEqual([1, 3, 4, 5])
})

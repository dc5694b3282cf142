import { createClient } from '@restwright/core'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { cleanup, renderHook } from '@testing-library/react'
import { type ReactNode, StrictMode } from 'react'
import { onTestFinished } from 'vitest'
import { RestwrightProvider } from '../../src/index.ts'
import { forumServer } from './forum-server.ts'
import { forum, people } from './forum.ts'

/** The hooks in StrictMode, over real clients of the forum. */
export function forumApp() {
  const server = forumServer()
  const peopleClient = createClient(people, server.options)
  const client = createClient(forum, {
    ...server.options,
    related: [peopleClient],
    retry: { backoff: () => 0 },
  })
  const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
  const wrapper = ({ children }: { children: ReactNode }) => (
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <RestwrightProvider clients={[client, peopleClient]}>{children}</RestwrightProvider>
      </QueryClientProvider>
    </StrictMode>
  )
  onTestFinished(cleanup)
  return {
    ...server,
    client,
    peopleClient,
    queryClient,
    wrapper,
    render: <Result,>(hook: () => Result) => renderHook(hook, { wrapper }).result,
  }
}

/** Such as `One,Two/2`: the titles, and the total. */
export function summary(...pages: ({ items: { title: string }[]; total?: number } | undefined)[]) {
  return (
    pages[0] &&
    `${pages.map((page) => page!.items.map(({ title }) => title).join()).join('|')}/${pages[0].total}`
  )
}

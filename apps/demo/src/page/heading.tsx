import type { ReactNode } from 'react'

/** A view's title. It takes the focus, so that a keyboard or screen reader follows a change of view. */
export function Heading({ children }: { children: ReactNode }): ReactNode {
  return (
    <h2 tabIndex={-1} ref={focusAfterNavigation}>
      {children}
    </h2>
  )
}

function focusAfterNavigation(heading: HTMLElement | null): void {
  if (location.hash !== '') heading?.focus()
}

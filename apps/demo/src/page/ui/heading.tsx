import type { ReactNode } from 'react'

/** A view's title. It takes the focus, so that a keyboard or screen reader follows a change of view. */
export function Heading({ children }: { children: ReactNode }): ReactNode {
  return (
    <h2 tabIndex={-1} ref={takeFocus}>
      {children}
    </h2>
  )
}

function takeFocus(heading: HTMLElement | null): void {
  // A view that loads late must not interrupt someone who has begun to type.
  if (!document.activeElement?.matches('input, textarea')) heading?.focus()
}

import { ConnectionError, NotFoundError } from '@restwright/core'
import type { ReactNode } from 'react'

interface ProblemProps {
  title: string
  error: Error
  onRetry?: () => unknown
}

export function Problem({ title, error, onRetry }: ProblemProps): ReactNode {
  return (
    <div className="problem" role="alert">
      <p>
        <strong>{title}</strong> {explain(error)}
      </p>
      {onRetry && (
        <button type="button" onClick={() => onRetry()}>
          Try again
        </button>
      )}
    </div>
  )
}

function explain(error: Error): string {
  if (error instanceof NotFoundError) return 'It does not exist, or was deleted.'
  if (error instanceof ConnectionError) return 'The server is out of reach.'
  return error.message
}

import { type OnModuleInit, type Provider, Scope } from '@nestjs/common'
import { ModuleRef, ModulesContainer } from '@nestjs/core'
import { assertDefinition } from '@restwright/core/internal/gateway'

const BOOT_CHECK = Symbol.for('restwright.bootCheck')

/** Refuses two mistakes that Nest would let pass in silence. */
export function bootCheck(token: symbol, place: string): Provider {
  return {
    provide: BOOT_CHECK,
    inject: [ModulesContainer, ModuleRef],
    useFactory(modules: ModulesContainer, moduleRef: ModuleRef): OnModuleInit {
      const roots = [...modules.values()].filter(
        ({ isGlobal, providers }) => isGlobal && providers.has(BOOT_CHECK) && providers.has(token),
      )
      assertDefinition(roots.length <= 1, place, 'two global modules provide this client; give one a "name"')
      return {
        onModuleInit: () =>
          assertDefinition(
            moduleRef.introspect(token).scope !== Scope.REQUEST,
            place,
            'the client depends on a request-scoped provider; read the request from context.request instead',
          ),
      }
    },
  }
}

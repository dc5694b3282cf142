packages: [packages/*, apps/*, tools/*]
allowBuilds: { node: true, esbuild: false, msw: false, vue-demi: false, '@scarf/scarf': false }
permissions: { tsdown: { skills: false }, arktype: { skills: false }, '@trpc/server': { skills: false } }
updateNotifier: false
verifyDepsBeforeRun: false
# 1.4 turns `paginate` into one object, of which a page could not leave out the styles that it does not use.
overrides: { 'tsdown>rolldown': 1.5.1 }

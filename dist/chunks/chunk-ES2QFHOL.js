import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
function toJson(ok,findings,changes,details){return{ok,findings,changes:changes.map(({path,kind})=>({path,kind})),...details}}export{toJson};

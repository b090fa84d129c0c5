import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
function dateOf(now,sourceDateEpoch){if(!(sourceDateEpoch&&!/^\d{1,11}$/.test(sourceDateEpoch)))return(sourceDateEpoch?new Date(Number(sourceDateEpoch)*1e3):now).toISOString().slice(0,10)}export{dateOf};

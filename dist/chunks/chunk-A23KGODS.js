import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{require_dist}from"./chunk-AUKZP3VN.js";import{CONFIG_PATH,configSchema}from"./chunk-TKJFCJNU.js";import{quoted}from"./chunk-O5ZD55OO.js";import{Refusal,finding,topOf}from"./chunk-JCI56HTS.js";
import{__toESM}from"./chunk-5KM3QZRP.js";var import_yaml=__toESM(require_dist(),1);function parseConfig(text){let lineCounter=new import_yaml.LineCounter,yaml=(0,import_yaml.parseDocument)(text,{lineCounter,prettyErrors:!1,logLevel:"error"}),placeAt=offset=>({file:CONFIG_PATH,line:lineCounter.
linePos(offset).line||1}),placeOf=path=>placeAt(offsetOf(yaml,path)),[syntaxError]=yaml.errors;if(syntaxError)throw new Refusal(invalid(placeAt(syntaxError.pos[0]),adviceOn(syntaxError)));let result=configSchema.
safeParse(settingsIn(yaml));if(result.success)return{...result.data,placeOf};throw new Refusal(...result.error.issues.flatMap(issue=>explain(issue,placeOf)))}function settingsIn(yaml){try{return yaml.
toJS({reviver:(_key,value)=>value??void 0})??{}}catch(error){throw new Refusal(invalid(topOf(CONFIG_PATH),adviceOn(error)))}}function adviceOn({message}){return`${message.startsWith("Maximum call stac\
k")?"This nests too deep, or contains itself":message}. Correct the YAML.`}function explain(issue,placeOf){let wayOut="Reqwright's docs/configuration.md lists the settings.";if(issue.code==="unrecogni\
zed_keys")return issue.keys.map(key=>invalid(placeOf([...issue.path,key]),`There is no setting ${quoted(key)} here. ${wayOut}`));let setting=issue.path.join(".")||"The file";return[invalid(placeOf(issue.
path),`${setting}: ${issue.message.replace(/^Invalid \w+: /,"")}. ${wayOut}`)]}function offsetOf(yaml,path){if(path.length===0)return 0;let parent=yaml.getIn(path.slice(0,-1),!0),node=(0,import_yaml.isMap)(
parent)?parent.items.find(({key})=>(0,import_yaml.isScalar)(key)&&String(key.value)===path.at(-1))?.key:yaml.getIn(path,!0);return(0,import_yaml.isNode)(node)&&node.range?.[0]||offsetOf(yaml,path.slice(
0,-1))}function invalid(place,message){return finding("INVALID_CONFIG",place,message)}export{parseConfig};

import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{require_runtime,templateFolder}from"./chunk-WOJRMP4F.js";import{kebabCase,pascalCase}from"./chunk-IIG4ZVOX.js";import{CATEGORIES}from"./chunk-XWAFAIQY.js";import"./chunk-O5ZD55OO.js";
import"./chunk-EY4U6QF6.js";import{__toESM}from"./chunk-5KM3QZRP.js";var import_runtime=__toESM(require_runtime(),1);var shadcn_default={"dataset.ts":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"  titleField: "+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||container.hooks.helperMissing).call(
depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"titleField"):depth0,{name:"literal",hash:{},data,loc:{start:{line:8,column:14},end:{line:8,column:36}}}))!=null?stack1:"")+`,
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"  titleParts: "+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"titleParts"):depth0,{name:"literal",hash:{},data,loc:{start:{line:11,column:14},end:{line:11,column:36}}}))!=null?stack1:"")+`,
`},2:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"    "+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,{name:"literal",hash:{},
data,loc:{start:{line:15,column:4},end:{line:15,column:20}}}))!=null?stack1:"")+`,
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import type { Dataset } from '@/lib/types.ts';

export const dataset: Dataset = {
  slug: `+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"slug"):depth0,{name:"literal",hash:{},data,loc:{
start:{line:4,column:8},end:{line:4,column:24}}}))!=null?stack1:"")+`,
  label: `+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"label"):depth0,{name:"literal",hash:{},data,loc:{
start:{line:5,column:9},end:{line:5,column:26}}}))!=null?stack1:"")+`,
  pluralLabel: `+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"pluralLabel"):depth0,{name:"literal",hash:{},
data,loc:{start:{line:6,column:15},end:{line:6,column:38}}}))!=null?stack1:"")+`,
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"titleField"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:7,
column:0},end:{line:9,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"titleParts"):depth0,{name:"if",hash:{},fn:container.program(1,
data,0),inverse:container.noop,data,loc:{start:{line:10,column:0},end:{line:12,column:7}}}))!=null?stack1:"")+`  records: [
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"records"):depth0,{name:"each",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:14,
column:0},end:{line:16,column:9}}}))!=null?stack1:"")+`  ],
};
`},useData:!0},"links/src/App.tsx":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"      { path: "+((stack1=(lookupProperty(helpers,"literal")||
depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"path"):depth0,{name:"literal",hash:{},data,loc:{start:{line:20,column:14},end:{line:20,column:30}}}))!=
null?stack1:"")+", lazy: page(() => import("+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"source"):depth0,
{name:"literal",hash:{},data,loc:{start:{line:20,column:56},end:{line:20,column:74}}}))!=null?stack1:"")+`)) },
`},1:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"          { path: "+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||
alias2).call(alias1,depth0!=null?lookupProperty(depth0,"path"):depth0,{name:"literal",hash:{},data,loc:{start:{line:26,column:18},end:{line:26,column:34}}}))!=null?stack1:"")+", lazy: page(() => impor\
t("+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"source"):depth0,{name:"literal",hash:{},data,loc:{start:{
line:26,column:60},end:{line:26,column:78}}}))!=null?stack1:"")+`)) },
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import { ThemeProvider } from 'next-themes';
import { createBrowserRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { AppLayout } from '@/components/layout/app-layout.tsx';
import { AppRoot } from '@/components/layout/app-root.tsx';
import { NotFound } from '@/components/layout/not-found.tsx';
import { ScreenIndex } from '@/components/layout/screen-index.tsx';

function page(load: () => Promise<{ default: React.ComponentType }>) {
  return async () => ({ Component: (await load()).default });
}

const router = createBrowserRouter([
  {
    Component: AppRoot,
    HydrateFallback: () => null,
    children: [
      { index: true, Component: ScreenIndex },
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"standalone"):depth0,{name:"each",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:19,column:0},end:{line:21,column:9}}}))!=null?stack1:"")+`      {
        Component: AppLayout,
        children: [
`+((stack1=lookupProperty(helpers,"each").call(alias1,depth0!=null?lookupProperty(depth0,"framed"):depth0,{name:"each",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:25,
column:0},end:{line:27,column:9}}}))!=null?stack1:"")+`        ],
      },
      { path: '*', Component: NotFound },
    ],
  },
]);

export function App() {
  return (
    <ThemeProvider attribute="class" disableTransitionOnChange scriptProps={{ type: 'text/plain' }}>
      <RouterProvider router={router} />
    </ThemeProvider>
  );
}
`},useData:!0},"links/src/components/layout/app-footer.tsx":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import { Link } from 'react-router';
import { Separator } from '@/components/ui/separator.tsx';
import { site } from '@/lib/site.ts';
import { resetStore } from '@/lib/store.ts';

export const version = `+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"version"):depth0,{name:"literal",hash:{},data,loc:{start:{line:6,column:23},end:{line:6,column:42}}}))!=null?stack1:"")+`;

const year = new Date().getFullYear();

export function AppFooter() {
  return (
    <footer className="px-4 text-xs text-muted-foreground sm:px-8">
      <Separator />
      <div className="flex flex-wrap items-center gap-x-5 gap-y-1 py-3">
        <p className="mr-auto min-w-0">
          \xA9 {year} {site.name} \xB7 {version}
        </p>
        <button type="button" className="py-1 hover:text-foreground" onClick={resetStore}>
          Reset sample data
        </button>
        <Link to="/" className="py-1 hover:text-foreground">
          All screens
        </Link>
      </div>
    </footer>
  );
}
`},useData:!0},"links/src/components/layout/sidebar-config.ts":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import type { Role } from '@/lib/types.ts';

`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"export const sidebarConfig: Role[]",depth0!=
null?lookupProperty(depth0,"roles"):depth0,{name:"declare",hash:{},data,loc:{start:{line:3,column:0},end:{line:3,column:54}}}))!=null?stack1:"")+`
`},useData:!0},"pages/access.tsx":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import { AccessForm, AccessScree\
n } from '@/components/blocks/access-screen.tsx';
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/action-imports"),depth0,{name:"parts/action-imports",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=
container.invokePartial(lookupProperty(partials,"parts/types"),depth0,{name:"parts/types",hash:{names:"Field"},data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`
`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||alias2).call(alias1,"const fields: Field[]",depth0!=null?lookupProperty(depth0,"fields"):depth0,{name:"declare",
hash:{},data,loc:{start:{line:5,column:0},end:{line:5,column:42}}}))!=null?stack1:"")+`

export default function `+((stack1=(helper=(helper=lookupProperty(helpers,"component")||(depth0!=null?lookupProperty(depth0,"component"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(
alias1,{name:"component",hash:{},data,loc:{start:{line:7,column:24},end:{line:7,column:37}}}):helper))!=null?stack1:"")+`() {
  return (
    <AccessScreen
`+((stack1=(lookupProperty(helpers,"attributes")||depth0&&lookupProperty(depth0,"attributes")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"frame"):depth0,6,{name:"attributes",hash:{},data,
loc:{start:{line:10,column:0},end:{line:10,column:22}}}))!=null?stack1:"")+`
    >
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/traces"),depth0,{name:"parts/traces",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`      <AccessForm
`+((stack1=(lookupProperty(helpers,"attributes")||depth0&&lookupProperty(depth0,"attributes")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"form"):depth0,8,{name:"attributes",hash:{},data,loc:{
start:{line:14,column:0},end:{line:14,column:21}}}))!=null?stack1:"")+`
      />
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/buttons"),depth0,{name:"parts/buttons",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(
lookupProperty(partials,"parts/panels"),depth0,{name:"parts/panels",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`    </AccessScreen>
  );
}
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/requirements"),depth0,{name:"parts/requirements",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,
useData:!0},"pages/account.tsx":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`import { PasswordCard, PreferencesCard } from '@/components/blocks/account.tsx';
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/action-imports"),depth0,{name:"parts/action-imports",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`import\
 { Page } from '@/components/blocks/page.tsx';
import { EmbeddedTable } from '@/components/blocks/record-details.tsx';
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/types"),depth0,{name:"parts/types",hash:{names:"Field"},data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`
const passwordFields: Field[] = [
  { name: 'current', label: 'Current password', type: 'password', required: true },
  { name: 'next', label: 'New password', type: 'password', required: true, minLength: 8, hint: 'At least 8 characters.' },
  { name: 'confirmation', label: 'Confirm new password', type: 'password', required: true },
];

const preferences: Field[] = [
  { name: 'email', label: 'Email notifications', type: 'boolean', defaultValue: 'true', hint: 'Sent to the address in your profile.' },
  { name: 'sms', label: 'SMS notifications', type: 'boolean', hint: 'Sent to the number in your profile.' },
];

const sessionColumns: Field[] = [
  { name: 'device', label: 'Device', type: 'text' },
  { name: 'address', label: 'IP address', type: 'text' },
  { name: 'lastActive', label: 'Last active', type: 'text' },
];

const sessions = [
  { device: 'This browser', address: '192.0.2.14', lastActive: 'Now' },
  { device: 'Safari on iPhone', address: '198.51.100.72', lastActive: '2 hours ago' },
  { device: 'Firefox on Windows', address: '203.0.113.9', lastActive: '3 days ago' },
];

export default function `+((stack1=(helper=(helper=lookupProperty(helpers,"component")||(depth0!=null?lookupProperty(depth0,"component"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"component",hash:{},data,loc:{start:{line:30,column:24},end:{line:30,column:37}}}):helper))!=null?stack1:"")+`() {
  return (
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/open"),depth0,{name:"parts/open",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`      <div className="grid\
 grid-cols-1 gap-5 md:grid-cols-2">
        <PasswordCard fields={passwordFields} />
        <PreferencesCard fields={preferences} />
      </div>
      <EmbeddedTable label="Active sessions" columns={sessionColumns} rows={sessions} />
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/close"),depth0,{name:"parts/close",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,useData:!0},
"pages/detail.tsx":{0:function(container,depth0,helpers,partials,data){return`import { ArrowLeft } from 'lucide-react';
import { Link } from 'react-router';
`},1:function(container,depth0,helpers,partials,data){return`import { Button } from '@/components/ui/button.tsx';
`},2:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`          <Button asChild variant="ghost">
            <Link to="`+((stack1=(helper=(helper=lookupProperty(helpers,"backTo")||(depth0!=null?lookupProperty(depth0,"backTo"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="fun\
ction"?helper.call(depth0??(container.nullContext||{}),{name:"backTo",hash:{},data,loc:{start:{line:32,column:22},end:{line:32,column:32}}}):helper))!=null?stack1:"")+`">
              <ArrowLeft /> Back
            </Link>
          </Button>
`},3:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return' backTo="'+((stack1=(helper=(helper=lookupProperty(helpers,"backTo")||(depth0!=null?lookupProperty(depth0,"backTo"):depth0))!=null?helper:container.hooks.helperMissing,
typeof helper=="function"?helper.call(depth0??(container.nullContext||{}),{name:"backTo",hash:{},data,loc:{start:{line:38,column:92},end:{line:38,column:102}}}):helper))!=null?stack1:"")+'"'},compiler:[
8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"backTo"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:4,column:7}}}))!=null?stack1:"")+((stack1=container.invokePartial(
lookupProperty(partials,"parts/action-imports"),depth0,{name:"parts/action-imports",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`import { MissingRecord } from '@/componen\
ts/blocks/empty-state.tsx';
import { Page } from '@/components/blocks/page.tsx';
import { RecordButtons } from '@/components/blocks/record-actions.tsx';
import { RecordDetails } from '@/components/blocks/record-details.tsx';
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"backTo"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:10,
column:0},end:{line:12,column:7}}}))!=null?stack1:"")+"import { dataset } from "+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?
lookupProperty(depth0,"dataset"):depth0,{name:"literal",hash:{},data,loc:{start:{line:13,column:24},end:{line:13,column:43}}}))!=null?stack1:"")+`;
import { useRecord } from '@/lib/store.ts';
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/types"),depth0,{name:"parts/types",hash:{names:"Field, RecordActions"},data,helpers,partials,decorators:container.decorators}))!=null?
stack1:"")+`import { titleOf } from '@/lib/values.ts';

`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||alias2).call(alias1,"const fields: Field[]",depth0!=null?lookupProperty(depth0,"fields"):depth0,{name:"declare",
hash:{},data,loc:{start:{line:18,column:0},end:{line:18,column:42}}}))!=null?stack1:"")+`

`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||alias2).call(alias1,"const actions: RecordActions",depth0!=null?lookupProperty(depth0,"actions"):depth0,{name:"\
declare",hash:{},data,loc:{start:{line:20,column:0},end:{line:20,column:50}}}))!=null?stack1:"")+`

export default function `+((stack1=(helper=(helper=lookupProperty(helpers,"component")||(depth0!=null?lookupProperty(depth0,"component"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(
alias1,{name:"component",hash:{},data,loc:{start:{line:22,column:24},end:{line:22,column:37}}}):helper))!=null?stack1:"")+`() {
  const record = useRecord(dataset);
  return (
    <Page
`+((stack1=(lookupProperty(helpers,"attributes")||depth0&&lookupProperty(depth0,"attributes")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"frame"):depth0,6,{name:"attributes",hash:{},data,
loc:{start:{line:26,column:0},end:{line:26,column:22}}}))!=null?stack1:"")+`
      heading={record && titleOf(dataset, record)}
      actions={
        <>
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"backTo"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:30,
column:0},end:{line:36,column:7}}}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/buttons"),depth0,{name:"parts/buttons",data,helpers,partials,decorators:container.
decorators}))!=null?stack1:"")+"          {record && <RecordButtons dataset={dataset} record={record}"+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"backTo"):depth0,
{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:38,column:69},end:{line:38,column:110}}}))!=null?stack1:"")+` {...actions} />}
        </>
      }
    >
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/traces"),depth0,{name:"parts/traces",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`      {record ? <Recor\
dDetails fields={fields} record={record} /> : <MissingRecord dataset={dataset} />}
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/close"),depth0,{name:"parts/close",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,useData:!0},
"pages/form.tsx":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`
`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"const systemFields: Field[]",depth0!=null?
lookupProperty(depth0,"systemFields"):depth0,{name:"declare",hash:{},data,loc:{start:{line:10,column:0},end:{line:10,column:54}}}))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(lookupProperty(partials,"\
parts/action-imports"),depth0,{name:"parts/action-imports",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`import { Page } from '@/components/blocks/page.tsx';
import { RecordForm } from '@/components/blocks/record-form.tsx';
import { dataset } from `+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"dataset"):depth0,{name:"literal",
hash:{},data,loc:{start:{line:4,column:24},end:{line:4,column:43}}}))!=null?stack1:"")+`;
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/types"),depth0,{name:"parts/types",hash:{names:"Field"},data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`
`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||alias2).call(alias1,"const fields: Field[]",depth0!=null?lookupProperty(depth0,"fields"):depth0,{name:"declare",
hash:{},data,loc:{start:{line:7,column:0},end:{line:7,column:42}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"systemFields"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{
line:8,column:0},end:{line:11,column:7}}}))!=null?stack1:"")+`
export default function `+((stack1=(helper=(helper=lookupProperty(helpers,"component")||(depth0!=null?lookupProperty(depth0,"component"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(
alias1,{name:"component",hash:{},data,loc:{start:{line:13,column:24},end:{line:13,column:37}}}):helper))!=null?stack1:"")+`() {
  return (
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/open"),depth0,{name:"parts/open",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`      <RecordForm
`+((stack1=(lookupProperty(helpers,"attributes")||depth0&&lookupProperty(depth0,"attributes")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"form"):depth0,8,{name:"attributes",hash:{},data,loc:{
start:{line:17,column:0},end:{line:17,column:21}}}))!=null?stack1:"")+`
      />
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/close"),depth0,{name:"parts/close",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,useData:!0},
"pages/home.tsx":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(lookupProperty(partials,"\
parts/action-imports"),depth0,{name:"parts/action-imports",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`import { type Recent, RecentRecords, type Shortcut, Shortcuts, typ\
e Stat, StatCards } from '@/components/blocks/dashboard.tsx';
import { Page } from '@/components/blocks/page.tsx';
import { useRole } from '@/lib/role.ts';
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/types"),depth0,{name:"parts/types",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`
`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||alias2).call(alias1,"const shortcuts: Shortcut[]",depth0!=null?lookupProperty(depth0,"shortcuts"):depth0,{name:"\
declare",hash:{},data,loc:{start:{line:7,column:0},end:{line:7,column:51}}}))!=null?stack1:"")+`

`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||alias2).call(alias1,"const stats: Stat[]",depth0!=null?lookupProperty(depth0,"stats"):depth0,{name:"declare",hash:{},
data,loc:{start:{line:9,column:0},end:{line:9,column:39}}}))!=null?stack1:"")+`

`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||alias2).call(alias1,"const recent: Recent[]",depth0!=null?lookupProperty(depth0,"recent"):depth0,{name:"declare",
hash:{},data,loc:{start:{line:11,column:0},end:{line:11,column:43}}}))!=null?stack1:"")+`

export default function `+((stack1=(helper=(helper=lookupProperty(helpers,"component")||(depth0!=null?lookupProperty(depth0,"component"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(
alias1,{name:"component",hash:{},data,loc:{start:{line:13,column:24},end:{line:13,column:37}}}):helper))!=null?stack1:"")+`() {
  const { user, isPublic } = useRole();
  return (
    <Page
`+((stack1=(lookupProperty(helpers,"attributes")||depth0&&lookupProperty(depth0,"attributes")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"frame"):depth0,6,{name:"attributes",hash:{},data,
loc:{start:{line:17,column:0},end:{line:17,column:22}}}))!=null?stack1:"")+"\n      heading={isPublic ? 'Welcome' : `Welcome back, ${user.name}`}\n"+((stack1=container.invokePartial(lookupProperty(partials,
"parts/actions"),depth0,{name:"parts/actions",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`    >
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/traces"),depth0,{name:"parts/traces",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`      <Shortcuts short\
cuts={shortcuts} />
      <StatCards stats={stats} />
      <RecentRecords lists={recent} />
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/close"),depth0,{name:"parts/close",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,useData:!0},
"pages/list.tsx":{0:function(container,depth0,helpers,partials,data){return`import { Plus } from 'lucide-react';
import { Link } from 'react-router';
`},1:function(container,depth0,helpers,partials,data){return`import { Button } from '@/components/ui/button.tsx';
`},2:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"import { dataset as parentDataset } from "+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||container.hooks.helperMissing).call(depth0??(container.nullContext||
{}),depth0!=null?lookupProperty(depth0,"parent"):depth0,{name:"literal",hash:{},data,loc:{start:{line:13,column:41},end:{line:13,column:59}}}))!=null?stack1:"")+`;
import { useRecord } from '@/lib/store.ts';
`},3:function(container,depth0,helpers,partials,data){return`import { titleOf } from '@/lib/values.ts';
`},4:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"const filters: Field[]",depth0!=null?lookupProperty(
depth0,"filters"):depth0,{name:"declare",hash:{},data,loc:{start:{line:24,column:0},end:{line:24,column:44}}}))!=null?stack1:"")+`
`},5:function(container,depth0,helpers,partials,data){return`  const parent = useRecord(parentDataset);
  const parentTitle = parent && titleOf(parentDataset, parent);
`},6:function(container,depth0,helpers,partials,data){return`      heading={parentTitle}
`},7:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`      actions={
        <>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/buttons"),depth0,{name:"parts/buttons",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=lookupProperty(
helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"create"):depth0,{name:"if",hash:{},fn:container.program(8,data,0),inverse:container.noop,data,loc:{start:{line:44,
column:0},end:{line:50,column:7}}}))!=null?stack1:"")+`        </>
      }
`},8:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`          <Button asChild>
            <Link to="`+((stack1=container.lambda((stack1=depth0!=null?lookupProperty(depth0,"create"):depth0)!=null?lookupProperty(stack1,"to"):stack1,depth0))!=null?stack1:"")+`">
              <Plus /> `+((stack1=(lookupProperty(helpers,"jsx")||depth0&&lookupProperty(depth0,"jsx")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),(stack1=depth0!=null?lookupProperty(
depth0,"create"):depth0)!=null?lookupProperty(stack1,"label"):stack1,{name:"jsx",hash:{},data,loc:{start:{line:47,column:23},end:{line:47,column:43}}}))!=null?stack1:"")+`
            </Link>
          </Button>
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=
null?lookupProperty(depth0,"create"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:4,column:7}}}))!=null?stack1:"")+((stack1=
container.invokePartial(lookupProperty(partials,"parts/action-imports"),depth0,{name:"parts/action-imports",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`import { Page } f\
rom '@/components/blocks/page.tsx';
import { RecordList } from '@/components/blocks/record-list.tsx';
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"create"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:8,
column:0},end:{line:10,column:7}}}))!=null?stack1:"")+"import { dataset } from "+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?
lookupProperty(depth0,"dataset"):depth0,{name:"literal",hash:{},data,loc:{start:{line:11,column:24},end:{line:11,column:43}}}))!=null?stack1:"")+`;
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"parent"):depth0,{name:"if",hash:{},fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:12,
column:0},end:{line:15,column:7}}}))!=null?stack1:"")+((stack1=container.invokePartial(lookupProperty(partials,"parts/types"),depth0,{name:"parts/types",hash:{names:"Field, RecordActions"},data,helpers,
partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"parent"):depth0,{name:"if",hash:{},fn:container.program(
3,data,0),inverse:container.noop,data,loc:{start:{line:17,column:0},end:{line:19,column:7}}}))!=null?stack1:"")+`
`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||alias2).call(alias1,"const columns: Field[]",depth0!=null?lookupProperty(depth0,"columns"):depth0,{name:"declar\
e",hash:{},data,loc:{start:{line:21,column:0},end:{line:21,column:44}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"filters"):depth0,{name:"if",hash:{},fn:container.program(4,data,0),inverse:container.noop,data,loc:{start:{line:22,
column:0},end:{line:25,column:7}}}))!=null?stack1:"")+`
`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||alias2).call(alias1,"const actions: RecordActions",depth0!=null?lookupProperty(depth0,"actions"):depth0,{name:"\
declare",hash:{},data,loc:{start:{line:27,column:0},end:{line:27,column:50}}}))!=null?stack1:"")+`

export default function `+((stack1=(helper=(helper=lookupProperty(helpers,"component")||(depth0!=null?lookupProperty(depth0,"component"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(
alias1,{name:"component",hash:{},data,loc:{start:{line:29,column:24},end:{line:29,column:37}}}):helper))!=null?stack1:"")+`() {
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"parent"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:30,
column:0},end:{line:33,column:7}}}))!=null?stack1:"")+`  return (
    <Page
`+((stack1=(lookupProperty(helpers,"attributes")||depth0&&lookupProperty(depth0,"attributes")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"frame"):depth0,6,{name:"attributes",hash:{},data,
loc:{start:{line:36,column:0},end:{line:36,column:22}}}))!=null?stack1:"")+`
`+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"parent"):depth0,{name:"if",hash:{},fn:container.program(6,data,0),inverse:container.noop,data,loc:{start:{line:37,
column:0},end:{line:39,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,(lookupProperty(helpers,"either")||depth0&&lookupProperty(depth0,"either")||alias2).call(alias1,
depth0!=null?lookupProperty(depth0,"create"):depth0,depth0!=null?lookupProperty(depth0,"buttons"):depth0,{name:"either",hash:{},data,loc:{start:{line:40,column:6},end:{line:40,column:29}}}),{name:"if",
hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:40,column:0},end:{line:53,column:7}}}))!=null?stack1:"")+`    >
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/traces"),depth0,{name:"parts/traces",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`      <RecordList
`+((stack1=(lookupProperty(helpers,"attributes")||depth0&&lookupProperty(depth0,"attributes")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"list"):depth0,8,{name:"attributes",hash:{},data,loc:{
start:{line:57,column:0},end:{line:57,column:21}}}))!=null?stack1:"")+`
      />
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/close"),depth0,{name:"parts/close",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,useData:!0},
"pages/mapping.tsx":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,alias3="\
function",lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(
lookupProperty(partials,"parts/action-imports"),depth0,{name:"parts/action-imports",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`import { Mapping, type MappingSides } fro\
m '@/components/blocks/mapping.tsx';
import { Page } from '@/components/blocks/page.tsx';
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/types"),depth0,{name:"parts/types",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`
`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||alias2).call(alias1,"const left: MappingSides['left']",depth0!=null?lookupProperty(depth0,"left"):depth0,{name:"\
declare",hash:{},data,loc:{start:{line:6,column:0},end:{line:6,column:51}}}))!=null?stack1:"")+`

`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||alias2).call(alias1,"const right: MappingSides['right']",depth0!=null?lookupProperty(depth0,"right"):depth0,{name:"\
declare",hash:{},data,loc:{start:{line:8,column:0},end:{line:8,column:54}}}))!=null?stack1:"")+`

export default function `+((stack1=(helper=(helper=lookupProperty(helpers,"component")||(depth0!=null?lookupProperty(depth0,"component"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(
alias1,{name:"component",hash:{},data,loc:{start:{line:10,column:24},end:{line:10,column:37}}}):helper))!=null?stack1:"")+`() {
  return (
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/open"),depth0,{name:"parts/open",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+'      <Mapping name="'+((stack1=
(helper=(helper=lookupProperty(helpers,"name")||(depth0!=null?lookupProperty(depth0,"name"):depth0))!=null?helper:alias2,typeof helper===alias3?helper.call(alias1,{name:"name",hash:{},data,loc:{start:{
line:13,column:21},end:{line:13,column:29}}}):helper))!=null?stack1:"")+`" left={left} right={right} />
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/close"),depth0,{name:"parts/close",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,useData:!0},
"pages/notifications.tsx":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,
lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(
lookupProperty(partials,"parts/action-imports"),depth0,{name:"parts/action-imports",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`import { MarkAllRead, NotificationTabs } \
from '@/components/blocks/notifications.tsx';
import { Page } from '@/components/blocks/page.tsx';
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/types"),depth0,{name:"parts/types",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`
export default function `+((stack1=(helper=(helper=lookupProperty(helpers,"component")||(depth0!=null?lookupProperty(depth0,"component"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(
alias1,{name:"component",hash:{},data,loc:{start:{line:6,column:24},end:{line:6,column:37}}}):helper))!=null?stack1:"")+`() {
  return (
    <Page
`+((stack1=(lookupProperty(helpers,"attributes")||depth0&&lookupProperty(depth0,"attributes")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"frame"):depth0,6,{name:"attributes",hash:{},data,
loc:{start:{line:9,column:0},end:{line:9,column:22}}}))!=null?stack1:"")+`
      actions={
        <>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/buttons"),depth0,{name:"parts/buttons",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`          <MarkAllRe\
ad />
        </>
      }
    >
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/traces"),depth0,{name:"parts/traces",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`      <NotificationTab\
s />
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/close"),depth0,{name:"parts/close",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,useData:!0},
"pages/panel.tsx":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(lookupProperty(partials,"parts/action-imports"),depth0,{name:"parts/action-imports",data,helpers,
partials,decorators:container.decorators}))!=null?stack1:"")+`import { Page } from '@/components/blocks/page.tsx';
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/types"),depth0,{name:"parts/types",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`
export default function `+((stack1=(helper=(helper=lookupProperty(helpers,"component")||(depth0!=null?lookupProperty(depth0,"component"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"component",hash:{},data,loc:{start:{line:5,column:24},end:{line:5,column:37}}}):helper))!=null?stack1:"")+`() {
  return (
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/open"),depth0,{name:"parts/open",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+((stack1=container.invokePartial(
lookupProperty(partials,"parts/close"),depth0,{name:"parts/close",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,useData:!0},"pages/profile.tsx":{compiler:[8,
">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,helper,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(lookupProperty(partials,"parts/action-imp\
orts"),depth0,{name:"parts/action-imports",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`import { Page } from '@/components/blocks/page.tsx';
import { Profile } from '@/components/blocks/profile.tsx';
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/types"),depth0,{name:"parts/types",hash:{names:"Field, Values"},data,helpers,partials,decorators:container.decorators}))!=null?stack1:
"")+`
`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||alias2).call(alias1,"const fields: Field[]",depth0!=null?lookupProperty(depth0,"fields"):depth0,{name:"declare",
hash:{},data,loc:{start:{line:6,column:0},end:{line:6,column:42}}}))!=null?stack1:"")+`

`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||alias2).call(alias1,"const values: Values",depth0!=null?lookupProperty(depth0,"values"):depth0,{name:"declare",
hash:{},data,loc:{start:{line:8,column:0},end:{line:8,column:41}}}))!=null?stack1:"")+`

export default function `+((stack1=(helper=(helper=lookupProperty(helpers,"component")||(depth0!=null?lookupProperty(depth0,"component"):depth0))!=null?helper:alias2,typeof helper=="function"?helper.call(
alias1,{name:"component",hash:{},data,loc:{start:{line:10,column:24},end:{line:10,column:37}}}):helper))!=null?stack1:"")+`() {
  return (
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/open"),depth0,{name:"parts/open",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`      <Profile fields={fie\
lds} values={values} />
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/close"),depth0,{name:"parts/close",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,useData:!0},
"parts/action-imports":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return"import { ActionButton"+((stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"panels"):depth0,
{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:2,column:21},end:{line:2,column:55}}}))!=null?stack1:"")+` } from '@/components/blocks/actions.tsx';
`},1:function(container,depth0,helpers,partials,data){return", ActionPanel"},2:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"panels"):depth0,{name:"if",hash:{},fn:container.program(3,data,0),inverse:container.noop,data,loc:{start:{line:3,column:0},end:{line:5,column:0}}}))!=null?stack1:""},3:function(container,depth0,helpers,partials,data){
return`import { ActionPanel } from '@/components/blocks/actions.tsx';
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"buttons"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.program(2,data,0),data,loc:{start:{line:1,column:0},end:{line:5,column:7}}}))!=null?stack1:""},useData:!0},"parts/actions":{0:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`      actions={
        <>
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/buttons"),depth0,{name:"parts/buttons",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`        </>
      }
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"buttons"):depth0,{name:"if",hash:{},
fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:7,column:7}}}))!=null?stack1:""},usePartial:!0,useData:!0},"parts/buttons":{0:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`          <ActionButt\
on
`+((stack1=(lookupProperty(helpers,"attributes")||depth0&&lookupProperty(depth0,"attributes")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,12,{name:"attributes",hash:{},
data,loc:{start:{line:3,column:0},end:{line:3,column:22}}}))!=null?stack1:"")+`
          />
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"buttons"):depth0,{name:"each",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:5,column:9}}}))!=null?stack1:""},useData:!0},"parts/close":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=container.invokePartial(
lookupProperty(partials,"parts/panels"),depth0,{name:"parts/panels",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`    </Page>
  );
}
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/requirements"),depth0,{name:"parts/requirements",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,
useData:!0},"parts/open":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.
hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`    <Page
`+((stack1=(lookupProperty(helpers,"attributes")||depth0&&lookupProperty(depth0,"attributes")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"frame"):depth0,6,{name:"attributes",hash:{},data,loc:{start:{line:2,column:0},end:{line:2,column:22}}}))!=null?stack1:"")+`
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/actions"),depth0,{name:"parts/actions",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")+`    >
`+((stack1=container.invokePartial(lookupProperty(partials,"parts/traces"),depth0,{name:"parts/traces",data,helpers,partials,decorators:container.decorators}))!=null?stack1:"")},usePartial:!0,useData:!0},
"parts/panels":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return`      <ActionPanel
`+((stack1=(lookupProperty(helpers,"attributes")||depth0&&lookupProperty(depth0,"attributes")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0,8,{name:"attributes",hash:{},
data,loc:{start:{line:3,column:0},end:{line:3,column:21}}}))!=null?stack1:"")+`
      />
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"panels"):depth0,{name:"each",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:5,column:9}}}))!=null?stack1:""},useData:!0},"parts/requirements":{0:function(container,depth0,helpers,partials,data){
var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`
`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"const requirements: Requirement[]",depth0!=
null?lookupProperty(depth0,"requirements"):depth0,{name:"declare",hash:{},data,loc:{start:{line:3,column:0},end:{line:3,column:60}}}))!=null?stack1:"")+`
`},1:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return`
`+((stack1=(lookupProperty(helpers,"declare")||depth0&&lookupProperty(depth0,"declare")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),"const inferredFields: InferredField[]",
depth0!=null?lookupProperty(depth0,"inferredFields"):depth0,{name:"declare",hash:{},data,loc:{start:{line:7,column:0},end:{line:7,column:66}}}))!=null?stack1:"")+`
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"requirements"):depth0,
{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:4,column:7}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,
depth0!=null?lookupProperty(depth0,"inferredFields"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,loc:{start:{line:5,column:0},end:{line:8,column:7}}}))!=null?stack1:
"")},useData:!0},"parts/traces":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return"      {/* "+((stack1=(lookupProperty(helpers,"trace")||depth0&&lookupProperty(depth0,"trace")||container.hooks.helperMissing).call(depth0??
(container.nullContext||{}),depth0,{name:"trace",hash:{},data,loc:{start:{line:2,column:10},end:{line:2,column:24}}}))!=null?stack1:"")+` */}
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"each").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"traces"):depth0,{name:"each",
hash:{},fn:container.program(0,data,0),inverse:container.noop,data,loc:{start:{line:1,column:0},end:{line:3,column:9}}}))!=null?stack1:""},useData:!0},"parts/types":{0:function(container,depth0,helpers,partials,data){
var stack1,alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"import type { "+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"names"):depth0,{name:"if",hash:{},fn:container.program(1,data,0),inverse:container.noop,data,
loc:{start:{line:2,column:14},end:{line:2,column:45}}}))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"inferredFields"):depth0,{name:"if",hash:{},
fn:container.program(2,data,0),inverse:container.noop,data,loc:{start:{line:2,column:45},end:{line:2,column:89}}}))!=null?stack1:"")+`Requirement } from '@/lib/types.ts';
`},1:function(container,depth0,helpers,partials,data){var stack1,helper,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))
return parent[propertyName]};return((stack1=(helper=(helper=lookupProperty(helpers,"names")||(depth0!=null?lookupProperty(depth0,"names"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper==
"function"?helper.call(depth0??(container.nullContext||{}),{name:"names",hash:{},data,loc:{start:{line:2,column:27},end:{line:2,column:36}}}):helper))!=null?stack1:"")+", "},2:function(container,depth0,helpers,partials,data){
return"InferredField, "},3:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,
propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"names"):depth0,{name:"if",hash:{},fn:container.
program(4,data,0),inverse:container.program(6,data,0),data,loc:{start:{line:3,column:0},end:{line:7,column:0}}}))!=null?stack1:""},4:function(container,depth0,helpers,partials,data){var stack1,helper,
alias1=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};
return"import type { "+((stack1=(helper=(helper=lookupProperty(helpers,"names")||(depth0!=null?lookupProperty(depth0,"names"):depth0))!=null?helper:container.hooks.helperMissing,typeof helper=="functi\
on"?helper.call(alias1,{name:"names",hash:{},data,loc:{start:{line:4,column:14},end:{line:4,column:23}}}):helper))!=null?stack1:"")+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(
depth0,"inferredFields"):depth0,{name:"if",hash:{},fn:container.program(5,data,0),inverse:container.noop,data,loc:{start:{line:4,column:23},end:{line:4,column:67}}}))!=null?stack1:"")+` } from '@/lib/\
types.ts';
`},5:function(container,depth0,helpers,partials,data){return", InferredField"},6:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(
depth0,"inferredFields"):depth0,{name:"if",hash:{},fn:container.program(7,data,0),inverse:container.noop,data,loc:{start:{line:5,column:0},end:{line:7,column:0}}}))!=null?stack1:""},7:function(container,depth0,helpers,partials,data){
return`import type { InferredField } from '@/lib/types.ts';
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(
parent,propertyName))return parent[propertyName]};return(stack1=lookupProperty(helpers,"if").call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"requirements"):depth0,{name:"i\
f",hash:{},fn:container.program(0,data,0),inverse:container.program(3,data,0),data,loc:{start:{line:1,column:0},end:{line:7,column:7}}}))!=null?stack1:""},useData:!0},"project/.gitignore":{compiler:[8,
">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`node_modules/
dist/
.DS_Store
*.log
*.local
*.tsbuildinfo
`},useData:!0},"project/index.html":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" type="image/svg+xml" href="/favicon.svg" />
    <title>`+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"html")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"name"):depth0,{name:"html",hash:{},data,loc:{start:{line:7,column:11},end:{line:7,column:24}}}))!=null?stack1:"")+`</title>
  </head>
  <body>
    <div id="root"></div>
    <script type="module" src="/src/main.tsx"></script>
  </body>
</html>
`},useData:!0},"project/package.json":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.
prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`{
  "name": `+((stack1=(lookupProperty(helpers,"json")||depth0&&lookupProperty(depth0,"json")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,
"packageName"):depth0,{name:"json",hash:{},data,loc:{start:{line:2,column:10},end:{line:2,column:30}}}))!=null?stack1:"")+`,
  "private": true,
  "type": "module",
  "engines": {
    "node": ">=20.19"
  },
  "scripts": {
    "dev": "vite",
    "start": "vite",
    "build": "tsc -b && vite build",
    "preview": "vite preview",
    "typecheck": "tsc -b"
  },
  "dependencies": {
    "@fontsource-variable/inter": "5.3.2",
    "@radix-ui/react-avatar": "1.3.5",
    "@radix-ui/react-dialog": "1.3.6",
    "@radix-ui/react-dropdown-menu": "2.3.1",
    "@radix-ui/react-label": "2.1.21",
    "@radix-ui/react-select": "2.5.1",
    "@radix-ui/react-separator": "1.2.4",
    "@radix-ui/react-slot": "1.5.4",
    "@radix-ui/react-switch": "1.4.6",
    "@radix-ui/react-tabs": "1.2.6",
    "@radix-ui/react-tooltip": "1.5.1",
    "class-variance-authority": "0.7.1",
    "clsx": "2.1.1",
    "dompurify": "3.5.1",
    "lucide-react": "1.94.0",
    "next-themes": "0.4.6",
    "react": "19.2.9",
    "react-dom": "19.2.9",
    "react-router": "7.18.8",
    "sonner": "2.0.8",
    "tailwind-merge": "2.6.2"
  },
  "devDependencies": {
    "@types/node": "20.19.43",
    "@types/react": "19.2.18",
    "@types/react-dom": "19.2.7",
    "@vitejs/plugin-react": "4.7.0",
    "autoprefixer": "10.7.1",
    "babel-plugin-react-compiler": "1.0.0",
    "postcss": "8.5.35",
    "tailwindcss": "3.4.19",
    "tailwindcss-animate": "1.0.7",
    "typescript": "5.9.3",
    "vite": "6.4.6"
  }
}
`},useData:!0},"project/public/favicon.svg":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,lookupProperty=container.lookupProperty||function(parent,propertyName){
if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
  <rect width="32" height="32" rx="7" fill="`+((stack1=alias1((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"light"):stack1)!=null?lookupProperty(stack1,
"primary"):stack1,depth0))!=null?stack1:"")+`" />
  <text x="16" y="21" fill="`+((stack1=alias1((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"light"):stack1)!=null?lookupProperty(stack1,"primaryForeg\
round"):stack1,depth0))!=null?stack1:"")+'" font-family="sans-serif" font-size="14" font-weight="700" text-anchor="middle">'+((stack1=(lookupProperty(helpers,"html")||depth0&&lookupProperty(depth0,"ht\
ml")||container.hooks.helperMissing).call(depth0??(container.nullContext||{}),depth0!=null?lookupProperty(depth0,"initials"):depth0,{name:"html",hash:{},data,loc:{start:{line:3,column:142},end:{line:3,
column:159}}}))!=null?stack1:"")+`</text>
</svg>
`},useData:!0},"project/src/index.css":{0:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return"  --"+((stack1=(lookupProperty(helpers,"kebab")||depth0&&
lookupProperty(depth0,"kebab")||alias2).call(alias1,data&&lookupProperty(data,"key"),{name:"kebab",hash:{},data,loc:{start:{line:23,column:4},end:{line:23,column:18}}}))!=null?stack1:"")+": "+((stack1=
(lookupProperty(helpers,"channels")||depth0&&lookupProperty(depth0,"channels")||alias2).call(alias1,depth0,{name:"channels",hash:{},data,loc:{start:{line:23,column:20},end:{line:23,column:37}}}))!=null?
stack1:"")+`;
`},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=container.lambda,alias2=depth0??(container.nullContext||{}),lookupProperty=container.lookupProperty||
function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`@tailwind base;
@tailwind components;
@tailwind utilities;

@font-face {
  font-family: Inter;
  font-weight: 100 900;
  font-display: swap;
  src: url('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2') format('woff2');
}

/* Design tokens. A colour is its red, green and blue, so that Tailwind can add an opacity. */
:root {
  color-scheme: light;
  --font-body: `+((stack1=alias1((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"fonts"):stack1)!=null?lookupProperty(stack1,"body"):stack1,depth0))!=null?
stack1:"")+`;
  --font-heading: `+((stack1=alias1((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"fonts"):stack1)!=null?lookupProperty(stack1,"heading"):stack1,depth0))!=
null?stack1:"")+`;
  --font-mono: `+((stack1=alias1((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"fonts"):stack1)!=null?lookupProperty(stack1,"mono"):stack1,depth0))!=null?
stack1:"")+`;
  --font-size: `+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"fontSize"):stack1,depth0))!=null?stack1:"")+`;
  --radius-control: `+((stack1=alias1((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"radius"):stack1)!=null?lookupProperty(stack1,"control"):stack1,depth0))!=
null?stack1:"")+`;
  --radius-card: `+((stack1=alias1((stack1=(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"radius"):stack1)!=null?lookupProperty(stack1,"card"):stack1,depth0))!=
null?stack1:"")+`;
  --spacing: `+((stack1=alias1((stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"spacing"):stack1,depth0))!=null?stack1:"")+`;
`+((stack1=lookupProperty(helpers,"each").call(alias2,(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"light"):stack1,{name:"each",hash:{},fn:container.program(
0,data,0),inverse:container.noop,data,loc:{start:{line:22,column:0},end:{line:24,column:9}}}))!=null?stack1:"")+`}

:root.dark {
  color-scheme: dark;
`+((stack1=lookupProperty(helpers,"each").call(alias2,(stack1=depth0!=null?lookupProperty(depth0,"theme"):depth0)!=null?lookupProperty(stack1,"dark"):stack1,{name:"each",hash:{},fn:container.program(0,
data,0),inverse:container.noop,data,loc:{start:{line:29,column:0},end:{line:31,column:9}}}))!=null?stack1:"")+`}

@layer base {
  body {
    @apply bg-background text-sm text-foreground antialiased;
    overflow-wrap: break-word;
  }

  h1, h2, h3 {
    @apply font-heading;
  }

  :focus-visible {
    @apply outline outline-2 outline-offset-2 outline-ring;
  }

  @media (prefers-reduced-motion: reduce) {
    *, ::before, ::after {
      animation: none !important;
      transition: none !important;
    }
  }
}

@layer components {
  .rich-text {
    @apply space-y-3 leading-relaxed [&_h3]:text-base [&_h3]:font-semibold;
    @apply [&_ol]:list-decimal [&_ol]:pl-5 [&_ul]:list-disc [&_ul]:pl-5;
  }
}
`},useData:!0},"project/src/lib/site.ts":{0:function(container,depth0,helpers,partials,data){var stack1,lookupProperty=container.lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.
call(parent,propertyName))return parent[propertyName]};return(stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||container.hooks.helperMissing).call(depth0??(container.
nullContext||{}),depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"literal",hash:{},data,loc:{start:{line:5,column:34},end:{line:5,column:57}}}))!=null?stack1:""},1:function(container,depth0,helpers,partials,data){
return"''"},compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){var stack1,alias1=depth0??(container.nullContext||{}),alias2=container.hooks.helperMissing,lookupProperty=container.
lookupProperty||function(parent,propertyName){if(Object.prototype.hasOwnProperty.call(parent,propertyName))return parent[propertyName]};return`export const site = {
  name: `+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"name"):depth0,{name:"literal",hash:{},data,loc:{
start:{line:2,column:8},end:{line:2,column:24}}}))!=null?stack1:"")+`,
  slug: `+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"slug"):depth0,{name:"literal",hash:{},data,loc:{
start:{line:3,column:8},end:{line:3,column:24}}}))!=null?stack1:"")+`,
  initials: `+((stack1=(lookupProperty(helpers,"literal")||depth0&&lookupProperty(depth0,"literal")||alias2).call(alias1,depth0!=null?lookupProperty(depth0,"initials"):depth0,{name:"literal",hash:{},data,
loc:{start:{line:4,column:12},end:{line:4,column:32}}}))!=null?stack1:"")+`,
  description: `+((stack1=lookupProperty(helpers,"if").call(alias1,depth0!=null?lookupProperty(depth0,"description"):depth0,{name:"if",hash:{},fn:container.program(0,data,0),inverse:container.program(
1,data,0),data,loc:{start:{line:5,column:15},end:{line:5,column:74}}}))!=null?stack1:"")+`,
};
`},useData:!0},"project/tsconfig.json":{compiler:[8,">= 4.3.0"],main:function(container,depth0,helpers,partials,data){return`{
  "files": [],
  "references": [{ "path": "./tsconfig.app.json" }, { "path": "./tsconfig.node.json" }],
  "compilerOptions": { "paths": { "@/*": ["./src/*"] } }
}
`},useData:!0},"static/components.json":`{
  "style": "new-york",
  "rsc": false,
  "tsx": true,
  "tailwind": { "config": "tailwind.config.js", "css": "src/index.css", "baseColor": "zinc", "cssVariables": true },
  "aliases": { "components": "@/components", "ui": "@/components/ui", "lib": "@/lib", "utils": "@/lib/utils" },
  "iconLibrary": "lucide"
}
`,"static/postcss.config.js":`export default {
  plugins: { tailwindcss: {}, autoprefixer: {} },
};
`,"static/src/components/blocks/access-screen.tsx":`import { Link, useNavigate } from 'react-router';
import { toast } from 'sonner';
import { RequirementsPanel, RequirementsToggle, type Traceability } from '@/components/blocks/requirements.tsx';
import { Form } from '@/components/fields/form.tsx';
import { AppFooter } from '@/components/layout/app-footer.tsx';
import { Brand, Logo } from '@/components/layout/brand.tsx';
import { useFrame } from '@/components/layout/frame.ts';
import { ThemeToggle } from '@/components/layout/header-menus.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card } from '@/components/ui/card.tsx';
import { useDocumentTitle } from '@/lib/browser.ts';
import { site } from '@/lib/site.ts';
import type { Field, PageLink } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';

type AccessScreenProps = Traceability & { title: string; children: React.ReactNode };

/** A page outside the application's frame, such as signing in. */
export function AccessScreen({ title, children, ...traceability }: AccessScreenProps) {
  const { showsRequirements } = useFrame();
  useDocumentTitle(title);
  return (
    <div className="flex min-h-dvh flex-col">
      <header className="sticky top-0 z-30 flex h-14 items-center gap-1 border-b bg-card px-4 sm:px-8">
        <Link to="/" className="mr-auto min-w-0">
          <Brand />
        </Link>
        <RequirementsToggle />
        <ThemeToggle />
      </header>
      <main
        className={cn(
          'flex flex-1 items-center justify-center bg-gradient-to-b from-primary-soft to-background to-70% px-4 py-10',
          showsRequirements && 'xl:mr-96',
        )}
      >
        <Card className="w-full max-w-[25rem] space-y-6 p-6 shadow-lg sm:p-8">
          <div className="space-y-1.5 text-center">
            <Logo className="mx-auto mb-4 size-11 text-sm" />
            <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
            <p className="text-muted-foreground">to continue to {site.name}</p>
          </div>
          {children}
        </Card>
      </main>
      <AppFooter />
      <RequirementsPanel {...traceability} />
    </div>
  );
}

type AccessFormProps = { fields: Field[]; submitLabel: string; done: string; nextTo?: string; links?: PageLink[] };

export function AccessForm({ fields, submitLabel, done, nextTo, links }: AccessFormProps) {
  const navigate = useNavigate();
  const finish = () => {
    if (done) toast.success(done);
    if (nextTo) navigate(nextTo);
  };
  return (
    <Form fields={fields} isNarrow className="space-y-5" onValid={finish}>
      <Button type="submit" className="min-h-10 w-full">
        {submitLabel}
      </Button>
      {links?.map(({ label, to }) => (
        <Link key={to} to={to} className="mx-auto block w-fit font-medium text-primary-text hover:underline">
          {label}
        </Link>
      ))}
      <p className="border-t pt-4 text-center text-xs text-muted-foreground">
        In this mockup, any valid details will do.
      </p>
    </Form>
  );
}
`,"static/src/components/blocks/account.tsx":`import { useState } from 'react';
import { toast } from 'sonner';
import { FieldGrid } from '@/components/fields/field-grid.tsx';
import { Form } from '@/components/fields/form.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card, CardContent, CardDescription, CardHeader, CardTitle } from '@/components/ui/card.tsx';
import { languages, useLanguage } from '@/lib/language.ts';
import { useStored } from '@/lib/store.ts';
import type { Field, Values } from '@/lib/types.ts';
import { initialValues } from '@/lib/values.ts';

export function PasswordCard({ fields }: { fields: Field[] }) {
  // A new key empties the form.
  const [changes, setChanges] = useState(0);
  const finish = () => {
    setChanges(changes + 1);
    toast.success('Password changed.');
  };
  return (
    <Card>
      <CardHeader>
        <CardTitle>Change password</CardTitle>
        <CardDescription>Choose one that you use nowhere else.</CardDescription>
      </CardHeader>
      <Form key={changes} fields={fields} isNarrow className="space-y-5 p-5" onValid={finish}>
        <Button type="submit">Change password</Button>
      </Form>
    </Card>
  );
}

export function PreferencesCard({ fields }: { fields: Field[] }) {
  const [preferences, save] = useStored('preferences', initialValues(fields));
  const [language, setLanguage] = useLanguage();
  const options = languages.map((name) => ({ value: name, label: name }));
  const change = ({ language: chosen, ...rest }: Values) => {
    setLanguage(String(chosen));
    save(rest);
    toast.success('Preferences saved.');
  };
  return (
    <Card>
      <CardHeader>
        <CardTitle>Preferences</CardTitle>
        <CardDescription>How we reach you, and in which language.</CardDescription>
      </CardHeader>
      <CardContent>
        <FieldGrid
          fields={[...fields, { name: 'language', label: 'Language', type: 'enum', required: true, options }]}
          values={{ ...preferences, language }}
          errors={new Map()}
          isNarrow
          onChange={change}
        />
      </CardContent>
    </Card>
  );
}
`,"static/src/components/blocks/actions.tsx":`import { Download, Upload } from 'lucide-react';
import { useState } from 'react';
import { toast } from 'sonner';
import { IconTile } from '@/components/blocks/icon.tsx';
import { Form } from '@/components/fields/form.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card } from '@/components/ui/card.tsx';
import {
  Dialog,
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogFooter,
  DialogHeader,
  DialogTitle,
  DialogTrigger,
} from '@/components/ui/dialog.tsx';
import { useRecords } from '@/lib/store.ts';
import type { Action, Dataset, Row, Values } from '@/lib/types.ts';
import { inSentence } from '@/lib/utils.ts';
import { titleOf } from '@/lib/values.ts';

type ActionProps = {
  action: Action;
  /** The name of the record that it is done to. */
  subject?: string;
  /** What its inputs start with. */
  record?: Values;
  onDone?: (inputs: Values) => void;
};

type ActionDialogProps = ActionProps & {
  open: boolean;
  onOpenChange: (open: boolean) => void;
  children?: React.ReactNode;
};

/** Asks for an action's inputs, or else for a confirmation. The child opens it. */
export function ActionDialog({ action, subject, record, onDone, open, onOpenChange, children }: ActionDialogProps) {
  const finish = (inputs: Values) => {
    onDone?.(inputs);
    onOpenChange(false);
    toast.success(action.done);
  };
  const prompt = action.inputs ? 'Fill in the details to continue.' : 'Do you want to go ahead?';
  return (
    <Dialog open={open} onOpenChange={onOpenChange}>
      {children && <DialogTrigger asChild>{children}</DialogTrigger>}
      <DialogContent>
        <DialogHeader>
          <DialogTitle>{action.label}</DialogTitle>
          <DialogDescription>{subject ? \`This applies to \u201C\${subject}\u201D. \${prompt}\` : prompt}</DialogDescription>
        </DialogHeader>
        <Form fields={action.inputs ?? []} record={record} isNarrow className="grid grid-cols-1 gap-6" onValid={finish}>
          <DialogFooter>
            <CancelButton />
            <Button type="submit">{record ? 'Save changes' : 'Confirm'}</Button>
          </DialogFooter>
        </Form>
      </DialogContent>
    </Dialog>
  );
}

export function ActionButton({ disabled = false, ...props }: ActionProps & { disabled?: boolean }) {
  const [isOpen, setOpen] = useState(false);
  const { label } = props.action;
  return (
    <ActionDialog {...props} open={isOpen} onOpenChange={setOpen}>
      <Button variant="outline" disabled={disabled}>
        {/^(export|download)\\b/i.test(label) && <Download />}
        {/^(import|upload)\\b/i.test(label) && <Upload />}
        <span className="truncate">{label}</span>
      </Button>
    </ActionDialog>
  );
}

/** A story that has no screen of its own yet. */
export function ActionPanel({ action }: { action: Action }) {
  return (
    <Card data-slot="action-panel" className="flex flex-wrap items-start gap-4 p-5">
      <IconTile name="bolt" />
      <div className="min-w-0 flex-1 basis-52 space-y-1">
        <h2 className="font-semibold">{action.label}</h2>
        {action.story && <p className="max-w-3xl text-muted-foreground">{action.story.text}</p>}
        <ul className="list-disc pl-5 text-muted-foreground empty:hidden">
          {action.story?.details?.map((detail, index) => (
            <li key={index}>{detail}</li>
          ))}
        </ul>
      </div>
      <ActionButton action={action} />
    </Card>
  );
}

type DeleteDialogProps = { dataset: Dataset; record: Row; onDeleted?: () => void; children: React.ReactNode };

export function DeleteDialog({ dataset, record, onDeleted, children }: DeleteDialogProps) {
  const { remove } = useRecords(dataset);
  const confirm = () => {
    remove(record._id);
    toast.success(\`\${dataset.label} deleted.\`);
    onDeleted?.();
  };
  return (
    <Dialog>
      <DialogTrigger asChild>{children}</DialogTrigger>
      <DialogContent>
        <DialogHeader>
          <DialogTitle>Delete this {inSentence(dataset.label)}?</DialogTitle>
          <DialogDescription>\u201C{titleOf(dataset, record)}\u201D will be removed. This cannot be undone.</DialogDescription>
        </DialogHeader>
        <DialogFooter>
          <CancelButton />
          <DialogClose asChild>
            <Button variant="destructive" onClick={confirm}>
              Delete
            </Button>
          </DialogClose>
        </DialogFooter>
      </DialogContent>
    </Dialog>
  );
}

function CancelButton() {
  return (
    <DialogClose asChild>
      <Button variant="outline">Cancel</Button>
    </DialogClose>
  );
}
`,"static/src/components/blocks/dashboard.tsx":`import { ArrowRight } from 'lucide-react';
import { Link } from 'react-router';
import { Icon, IconTile } from '@/components/blocks/icon.tsx';
import { StatusBadge } from '@/components/fields/field-value.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card, CardHeader, CardTitle } from '@/components/ui/card.tsx';
import { Table, TableBody, TableCell, TableRow } from '@/components/ui/table.tsx';
import type { Option, PageLink, Tone } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';
import { formatDate } from '@/lib/values.ts';

export type Shortcut = PageLink & { icon: string };
export type Stat = Shortcut & { count: number; breakdown?: (Option & { count: number })[] };
export type Recent = PageLink & { rows?: { title: string; subtitle?: string; status?: Option; to: string }[] };

const FILLS = {
  neutral: 'bg-neutral',
  info: 'bg-info',
  success: 'bg-success',
  warning: 'bg-warning',
  danger: 'bg-destructive',
} satisfies Record<Tone, string>;

/** Statuses that share a tone are told apart by its strength. */
function sharesOf(breakdown: NonNullable<Stat['breakdown']>) {
  const shares = breakdown.filter((share) => share.count > 0);
  return shares.map(({ label, count, tone = 'neutral' }, index) => {
    const earlier = shares.slice(0, index).filter((share) => (share.tone ?? 'neutral') === tone).length;
    return { label, count, fill: FILLS[tone], opacity: 0.6 ** earlier };
  });
}

export function StatCards({ stats }: { stats: Stat[] }) {
  const fitsThrees = stats.length % 3 === 0 || stats.length === 5;
  return (
    <div
      data-slot="stat-cards"
      className={cn(
        'grid grid-cols-1 gap-4 empty:hidden sm:grid-cols-2',
        stats.length > 2 && (fitsThrees ? 'xl:grid-cols-3' : 'xl:grid-cols-4'),
      )}
    >
      {stats.map(({ label, to, icon, count, breakdown = [] }) => (
        <Card key={to} className="relative space-y-3 p-5 transition-colors hover:border-primary">
          <div className="flex items-start justify-between gap-3">
            <div className="min-w-0 space-y-1">
              <Link to={to} className="block truncate font-medium text-muted-foreground after:absolute after:inset-0">
                {label}
              </Link>
              <p className="text-3xl font-semibold tabular-nums tracking-tight">{count}</p>
            </div>
            <IconTile name={icon} />
          </div>
          <div className="flex h-1.5 gap-0.5 overflow-hidden rounded-full empty:hidden">
            {sharesOf(breakdown).map((share, index) => (
              <span key={index} className={share.fill} style={{ flexGrow: share.count, opacity: share.opacity }} />
            ))}
          </div>
          <ul className="flex flex-wrap gap-x-3 gap-y-1 text-xs text-muted-foreground empty:hidden">
            {sharesOf(breakdown).map((share, index) => (
              <li key={index} className="flex min-w-0 items-center gap-1.5">
                <span className={cn('size-2 shrink-0 rounded-full', share.fill)} style={{ opacity: share.opacity }} />
                <span className="truncate">{share.label}</span>
                <span className="font-medium tabular-nums text-foreground">{share.count}</span>
              </li>
            ))}
          </ul>
        </Card>
      ))}
    </div>
  );
}

export function Shortcuts({ shortcuts }: { shortcuts: Shortcut[] }) {
  return (
    <nav aria-label="Shortcuts" className="flex flex-wrap gap-2 empty:hidden">
      {shortcuts.map(({ label, to, icon }) => (
        <Button key={to} asChild variant="outline">
          <Link to={to}>
            <Icon name={icon} className="text-primary-text" />
            <span className="truncate">{label}</span>
          </Link>
        </Button>
      ))}
    </nav>
  );
}

export function RecentRecords({ lists }: { lists: Recent[] }) {
  return (
    <div data-slot="recent-records" className="grid grid-cols-1 gap-4 md:grid-cols-2">
      {lists.map(({ label, to, rows }) => (
        <Card key={to} className="overflow-hidden md:last:odd:col-span-2">
          <CardHeader className="flex items-center justify-between gap-3 space-y-0">
            <CardTitle>{label}</CardTitle>
            <Link
              to={to}
              className="flex shrink-0 items-center gap-1 text-xs font-medium text-primary-text hover:underline"
            >
              View all <ArrowRight className="size-3.5" />
            </Link>
          </CardHeader>
          <Table aria-label={label}>
            <TableBody>
              {rows?.map((row, index) => (
                <TableRow key={index}>
                  <TableCell className="w-full max-w-0">
                    <Link to={row.to} className="block hover:text-primary-text">
                      <span className="block truncate font-medium">{row.title}</span>
                      {row.subtitle && (
                        <span className="block truncate text-xs text-muted-foreground">
                          {formatDate(row.subtitle, true)}
                        </span>
                      )}
                    </Link>
                  </TableCell>
                  <TableCell className="text-right">{row.status && <StatusBadge option={row.status} />}</TableCell>
                </TableRow>
              ))}
            </TableBody>
          </Table>
        </Card>
      ))}
    </div>
  );
}
`,"static/src/components/blocks/empty-state.tsx":`import { FileQuestionMark, type LucideIcon } from 'lucide-react';
import { Card } from '@/components/ui/card.tsx';
import type { Dataset } from '@/lib/types.ts';
import { inSentence } from '@/lib/utils.ts';

type EmptyStateProps = { icon: LucideIcon; title: string; message: string; children?: React.ReactNode };

export function EmptyState({ icon: Shape, title, message, children }: EmptyStateProps) {
  return (
    <div data-slot="empty-state" className="flex flex-col items-center px-6 py-14 text-center">
      <span className="mb-4 grid size-12 place-items-center rounded-full bg-muted text-muted-foreground">
        <Shape className="size-5" />
      </span>
      <p className="max-w-full font-semibold">{title}</p>
      <p className="mt-1 text-muted-foreground">{message}</p>
      {children && <div className="mt-5">{children}</div>}
    </div>
  );
}

export function MissingRecord({ dataset }: { dataset: Dataset }) {
  return (
    <Card>
      <EmptyState
        icon={FileQuestionMark}
        title={\`There is no such \${inSentence(dataset.label)}\`}
        message="It may have been deleted."
      />
    </Card>
  );
}
`,"static/src/components/blocks/filter-bar.tsx":`import { Search, X } from 'lucide-react';
import { Button } from '@/components/ui/button.tsx';
import { Input } from '@/components/ui/input.tsx';
import { Select, SelectContent, SelectItem, SelectTrigger, SelectValue } from '@/components/ui/select.tsx';
import { type Criterion, EMPTY_QUERY, isFiltered, type Query } from '@/lib/query.ts';
import type { Field, Option } from '@/lib/types.ts';
import { cn, inSentence } from '@/lib/utils.ts';
import { isDate, isNumeric } from '@/lib/values.ts';

type FilterBarProps = {
  noun: string;
  filters: Field[];
  query: Query;
  onChange: (query: Query) => void;
  className?: string;
};

export function FilterBar({ noun, filters, query, onChange, className }: FilterBarProps) {
  return (
    <div role="search" className={cn('flex flex-wrap items-center gap-2 px-5 py-3.5 max-sm:px-3', className)}>
      <div className="relative min-w-0 grow basis-48 sm:max-w-72">
        <Search className="absolute left-3 top-2.5 size-4 text-muted-foreground" />
        <Input
          type="search"
          aria-label="Search"
          placeholder={\`Search \${inSentence(noun)}\`}
          className="pl-9"
          value={query.search}
          onChange={({ target }) => onChange({ ...query, search: target.value })}
        />
      </div>
      {filters
        .toSorted((a, b) => Number(isRange(a)) - Number(isRange(b)))
        .map((field) => (
          <Filter
            key={field.name}
            field={field}
            criterion={query.criteria.get(field.name) ?? {}}
            onChange={(criterion) =>
              onChange({ ...query, criteria: new Map(query.criteria).set(field.name, criterion) })
            }
          />
        ))}
      {isFiltered(query) && (
        <Button variant="ghost" onClick={() => onChange(EMPTY_QUERY)}>
          <X /> Reset
        </Button>
      )}
    </div>
  );
}

function isRange(field: Field): boolean {
  return isDate(field) || isNumeric(field);
}

function choicesOf(field: Field): Option[] | undefined {
  if (field.type === 'boolean')
    return [
      { value: 'true', label: 'Yes' },
      { value: 'false', label: 'No' },
    ];
  if (field.type !== 'rating') return field.options;
  const outOf = field.max ?? 5;
  return Array.from({ length: outOf }, (_, index) => ({
    value: \`\${index + 1}\`,
    label: \`\${index + 1} out of \${outOf}\`,
  }));
}

function Filter({
  field,
  criterion,
  onChange,
}: {
  field: Field;
  criterion: Criterion;
  onChange: (criterion: Criterion) => void;
}) {
  const choices = choicesOf(field);
  if (choices) {
    return (
      <Select
        value={String(choices.findIndex((choice) => choice.value === criterion.equals))}
        onValueChange={(position) => onChange({ equals: choices[Number(position)]?.value ?? '' })}
      >
        <SelectTrigger
          aria-label={field.label}
          className={cn('w-auto max-w-full max-sm:grow sm:max-w-72', criterion.equals && 'border-primary')}
        >
          <span className="text-muted-foreground">{field.label}</span>
          <SelectValue />
        </SelectTrigger>
        <SelectContent>
          <SelectItem value="-1">All</SelectItem>
          {choices.map((choice, index) => (
            <SelectItem key={index} value={String(index)}>
              {choice.label}
            </SelectItem>
          ))}
        </SelectContent>
      </Select>
    );
  }
  if (!isRange(field)) {
    return (
      <Input
        aria-label={field.label}
        placeholder={field.label}
        className="w-40 max-sm:grow"
        value={criterion.contains ?? ''}
        onChange={({ target }) => onChange({ contains: target.value })}
      />
    );
  }
  const bound = (end: 'from' | 'until', placeholder: string) => (
    <Input
      type={isDate(field) ? 'date' : 'number'}
      aria-label={\`\${field.label} \${end}\`}
      placeholder={placeholder}
      className={cn(
        'h-[34px] border-0 px-1 text-xs max-sm:flex-1',
        isDate(field) ? 'w-[7.25rem]' : 'w-16',
        !criterion[end] && 'text-muted-foreground',
      )}
      value={criterion[end] ?? ''}
      onChange={({ target }) => onChange({ ...criterion, [end]: target.value })}
    />
  );
  return (
    <div className="flex min-w-0 flex-wrap items-center gap-x-1 rounded-md border border-input bg-card pl-3 pr-1.5 max-sm:w-full">
      <span className="truncate pr-1 text-muted-foreground max-sm:w-full max-sm:pt-1.5 max-sm:text-xs">
        {field.label}
      </span>
      {bound('from', 'Min')}
      <span className="text-muted-foreground">\u2013</span>
      {bound('until', 'Max')}
    </div>
  );
}
`,"static/src/components/blocks/icon.tsx":`import {
  Banknote,
  Bell,
  BookOpen,
  Briefcase,
  Building,
  Calendar,
  ChartColumn,
  CircleCheck,
  Clock,
  FileText,
  Folder,
  Globe,
  Heart,
  House,
  Image,
  List,
  Lock,
  type LucideIcon,
  Mail,
  MapPin,
  MessageSquare,
  Package,
  Settings,
  Shield,
  ShoppingCart,
  Star,
  Tag,
  Truck,
  User,
  Users,
  Wrench,
  Zap,
} from 'lucide-react';

const icons = new Map<string, LucideIcon>([
  ['home', House],
  ['user', User],
  ['users', Users],
  ['lock', Lock],
  ['settings', Settings],
  ['bell', Bell],
  ['mail', Mail],
  ['chat', MessageSquare],
  ['document', FileText],
  ['folder', Folder],
  ['book', BookOpen],
  ['image', Image],
  ['calendar', Calendar],
  ['clock', Clock],
  ['chart', ChartColumn],
  ['money', Banknote],
  ['cart', ShoppingCart],
  ['box', Package],
  ['truck', Truck],
  ['map', MapPin],
  ['building', Building],
  ['tag', Tag],
  ['star', Star],
  ['heart', Heart],
  ['check', CircleCheck],
  ['shield', Shield],
  ['tool', Wrench],
  ['globe', Globe],
  ['bolt', Zap],
  ['briefcase', Briefcase],
  ['list', List],
]);

export function Icon({ name, ...props }: React.ComponentProps<LucideIcon> & { name: string }) {
  const Shape = icons.get(name) ?? List;
  return <Shape {...props} />;
}

export function IconTile({ name }: { name: string }) {
  return (
    <span
      data-slot="icon-tile"
      className="grid size-8 shrink-0 place-items-center rounded-md bg-primary-soft text-primary-text"
    >
      <Icon name={name} className="size-4" />
    </span>
  );
}
`,"static/src/components/blocks/mapping.tsx":`import { useState } from 'react';
import { toast } from 'sonner';
import { Badge } from '@/components/ui/badge.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card, CardDescription, CardHeader, CardTitle } from '@/components/ui/card.tsx';
import { useStored } from '@/lib/store.ts';

export interface MappingSides {
  left: { label: string; items: { title: string; mapped?: string[] }[] };
  right: { label: string; items?: string[] };
}

/** Choose a record on the left, and tick its counterparts on the right. \`name\` is what the changes are kept under. */
export function Mapping({ name, left, right }: MappingSides & { name: string }) {
  const [saved, save] = useStored(
    \`mapping/\${name}\`,
    left.items.map((item) => item.mapped ?? []),
  );
  const [changed, setChanged] = useState<string[][]>();
  const [position, setPosition] = useState(0);
  const draft = changed ?? saved;
  const ticked = draft[position] ?? [];
  const tick = (item: string, isTicked: boolean) =>
    setChanged(draft.with(position, isTicked ? [...ticked, item] : ticked.filter((other) => other !== item)));
  const submit = () => {
    save(draft);
    setChanged(undefined);
    toast.success('Mapping saved.');
  };
  return (
    <div data-slot="mapping" className="grid grid-cols-1 items-start gap-5 md:grid-cols-5">
      <Card className="md:col-span-2">
        <CardHeader>
          <CardTitle>{left.label}</CardTitle>
          <CardDescription>Choose one to map.</CardDescription>
        </CardHeader>
        <div className="max-h-60 space-y-0.5 overflow-y-auto p-2 md:max-h-[29rem]">
          {left.items.map((item, index) => (
            <button
              key={index}
              type="button"
              aria-pressed={index === position}
              className="flex w-full items-center justify-between gap-3 rounded-md px-3 py-2 -outline-offset-2 hover:bg-muted aria-pressed:bg-primary-soft aria-pressed:font-medium aria-pressed:text-pr\
imary-text"
              onClick={() => setPosition(index)}
            >
              <span className="truncate">{item.title}</span>
              <Badge variant="neutral">{draft[index]?.length}</Badge>
            </button>
          ))}
        </div>
      </Card>
      <Card className="md:col-span-3">
        <CardHeader>
          <CardTitle>{right.label}</CardTitle>
          <CardDescription>
            {ticked.length} mapped to {left.items[position]?.title}
          </CardDescription>
        </CardHeader>
        <div className="max-h-[25rem] overflow-y-auto p-2">
          {right.items?.map((item, index) => (
            <label key={index} className="flex cursor-pointer items-center gap-3 rounded-md px-3 py-2 hover:bg-muted">
              <input
                type="checkbox"
                className="size-4 shrink-0 accent-primary"
                checked={ticked.includes(item)}
                onChange={({ target }) => tick(item, target.checked)}
              />
              <span className="min-w-0">{item}</span>
            </label>
          ))}
        </div>
        <div className="flex items-center justify-end gap-3 border-t px-5 py-3">
          {changed && <p className="mr-auto text-xs text-muted-foreground">Unsaved changes</p>}
          <Button onClick={submit}>Save mapping</Button>
        </div>
      </Card>
    </div>
  );
}
`,"static/src/components/blocks/notifications.tsx":`import { Bell, BellOff, Check, CheckCheck } from 'lucide-react';
import { toast } from 'sonner';
import { EmptyState } from '@/components/blocks/empty-state.tsx';
import { Pager, usePaging } from '@/components/blocks/pager.tsx';
import { Badge } from '@/components/ui/badge.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card } from '@/components/ui/card.tsx';
import { Tabs, TabsContent, TabsList, TabsTrigger } from '@/components/ui/tabs.tsx';
import { useNotifications } from '@/lib/role.ts';
import type { Row } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';
import { formatDate } from '@/lib/values.ts';

export function MarkAllRead() {
  const { records, replace } = useNotifications();
  const markAll = () => {
    replace(records.map((record) => ({ ...record, read: true })));
    toast.success('All notifications marked as read.');
  };
  return (
    <Button variant="outline" disabled={records.every((record) => record.read)} onClick={markAll}>
      <CheckCheck /> Mark all as read
    </Button>
  );
}

export function NotificationTabs() {
  const { records } = useNotifications();
  const tabs = Object.entries({
    All: records,
    Unread: records.filter((record) => !record.read),
    Read: records.filter((record) => record.read),
  });
  return (
    <Card className="overflow-hidden">
      <Tabs defaultValue="All">
        <TabsList className="border-b px-5">
          {tabs.map(([name, items]) => (
            <TabsTrigger key={name} value={name}>
              {name} <Badge variant="neutral">{items.length}</Badge>
            </TabsTrigger>
          ))}
        </TabsList>
        {tabs.map(([name, items]) => (
          <TabsContent key={name} value={name}>
            <NotificationList items={items} />
          </TabsContent>
        ))}
      </Tabs>
    </Card>
  );
}

function NotificationList({ items }: { items: Row[] }) {
  const { update } = useNotifications();
  const paging = usePaging(items);
  if (items.length === 0) return <EmptyState icon={BellOff} title="Nothing here" message="You are all caught up." />;
  return (
    <>
      <ul className="divide-y">
        {paging.visible.map(({ _id, title, message, time, read }) => (
          <li key={_id} className="flex items-start gap-3 px-5 py-3.5">
            <span
              className={cn(
                'relative grid size-9 shrink-0 place-items-center rounded-full',
                read ? 'bg-muted text-muted-foreground' : 'bg-primary-soft text-primary-text',
              )}
            >
              <Bell className="size-4" />
              {!read && (
                <span
                  role="img"
                  aria-label="Unread"
                  className="absolute right-0 top-0 size-2.5 rounded-full bg-primary ring-2 ring-card"
                />
              )}
            </span>
            <div className="min-w-0 flex-1">
              <p className={cn(!read && 'font-semibold')}>{String(title)}</p>
              <p className="text-muted-foreground">{String(message)}</p>
              <p className="mt-0.5 text-xs text-muted-foreground">{formatDate(String(time), true)}</p>
            </div>
            {!read && (
              <Button
                variant="ghost"
                size="icon"
                title="Mark as read"
                aria-label={\`Mark \${title} as read\`}
                onClick={() => update(_id, { read: true })}
              >
                <Check />
              </Button>
            )}
          </li>
        ))}
      </ul>
      <Pager paging={paging} />
    </>
  );
}
`,"static/src/components/blocks/page.tsx":`import { useLayoutEffect } from 'react';
import { Link, useLocation, useSearchParams } from 'react-router';
import { RequirementsPanel, type Traceability } from '@/components/blocks/requirements.tsx';
import { useFrame } from '@/components/layout/frame.ts';
import { Breadcrumb, BreadcrumbLink, BreadcrumbPage } from '@/components/ui/breadcrumb.tsx';
import { tabClasses } from '@/components/ui/tabs.tsx';
import { useDocumentTitle } from '@/lib/browser.ts';
import type { PageLink } from '@/lib/types.ts';

type PageProps = Traceability & {
  title: string;
  /** In place of the title, such as a record's name. */
  heading?: string | undefined;
  description?: string;
  /** The page whose navigation item is highlighted. */
  section: string;
  breadcrumbs?: PageLink[];
  tabs?: PageLink[];
  actions?: React.ReactNode;
  children?: React.ReactNode;
};

export function Page({
  title,
  heading,
  description,
  section,
  breadcrumbs,
  tabs,
  actions,
  children,
  ...traceability
}: PageProps) {
  const { setSection } = useFrame();
  const { pathname } = useLocation();
  const addressOf = useAddress();
  useDocumentTitle(title);
  useLayoutEffect(() => setSection(section), [section, setSection]);
  return (
    <div data-slot="page" className="space-y-5">
      <div className="space-y-1.5">
        {breadcrumbs && (
          <Breadcrumb>
            {breadcrumbs.map((link) => (
              <BreadcrumbLink key={link.to} to={addressOf(link)}>
                {link.label}
              </BreadcrumbLink>
            ))}
            <BreadcrumbPage>{title}</BreadcrumbPage>
          </Breadcrumb>
        )}
        <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
          <div className="min-w-0 flex-1 basis-72 space-y-1">
            <h1 className="py-0.5 text-2xl font-semibold tracking-tight">{heading ?? title}</h1>
            {description && <p className="max-w-3xl text-muted-foreground">{description}</p>}
          </div>
          <div className="flex min-w-0 flex-wrap items-center gap-2 empty:hidden">{actions}</div>
        </div>
      </div>
      {tabs && (
        <nav aria-label="Sections" className="flex gap-5 overflow-x-auto border-b">
          {tabs.map((tab) => (
            <Link
              key={tab.to}
              to={addressOf(tab)}
              aria-current={tab.to === pathname ? 'page' : undefined}
              className={tabClasses}
            >
              {tab.label}
            </Link>
          ))}
        </nav>
      )}
      {children}
      <RequirementsPanel {...traceability} />
    </div>
  );
}

export function useAddress(): (link: Omit<PageLink, 'label'>) => string {
  const id = useSearchParams()[0].get('id');
  return ({ to, keepsRecord }) => (keepsRecord && id ? \`\${to}?id=\${encodeURIComponent(id)}\` : to);
}
`,"static/src/components/blocks/pager.tsx":`import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState } from 'react';
import { Pagination, PaginationButton, PaginationEllipsis } from '@/components/ui/pagination.tsx';
import { Select, SelectContent, SelectItem, SelectTrigger, SelectValue } from '@/components/ui/select.tsx';
import { cn } from '@/lib/utils.ts';

/** Opens on the page that holds the item at \`startAt\`. */
export function usePaging<Item>(items: Item[], statedSize = 10, startAt = 0) {
  const [pageSize, setPageSize] = useState(statedSize);
  const [wantedPage, goTo] = useState(Math.floor(startAt / statedSize) + 1);
  const lastPage = Math.max(1, Math.ceil(items.length / pageSize));
  const currentPage = Math.min(wantedPage, lastPage);
  const offset = (currentPage - 1) * pageSize;
  return {
    visible: items.slice(offset, offset + pageSize),
    totalItems: items.length,
    sizes: [...new Set([statedSize, 10, 25, 50])].toSorted((a, b) => a - b),
    offset,
    pageSize,
    currentPage,
    lastPage,
    goTo,
    resize: (size: number) => {
      setPageSize(size);
      goTo(1);
    },
  };
}

/** The ends and the pages around the current one. A gap of one page shows that page. */
function pageNumbers(current: number, last: number): (number | 'gap')[] {
  const middle = Math.min(Math.max(current, 3), last - 2);
  const isNear = (page: number) => page === 1 || page === last || Math.abs(page - middle) <= 1;
  return Array.from({ length: last }, (_, index) => index + 1).flatMap((page): (number | 'gap')[] => {
    if (isNear(page) || (isNear(page - 1) && isNear(page + 1))) return [page];
    return isNear(page - 1) ? ['gap'] : [];
  });
}

export function Pager({ paging, className }: { paging: ReturnType<typeof usePaging>; className?: string }) {
  const { visible, totalItems, sizes, offset, pageSize, currentPage, lastPage, goTo, resize } = paging;
  if (totalItems === 0) return null;
  return (
    <div
      data-slot="pager"
      className={cn(
        'flex flex-wrap items-center justify-center gap-x-4 gap-y-2 border-t px-5 py-2.5 text-xs text-muted-foreground',
        className,
      )}
    >
      <p role="status" className="mr-auto tabular-nums">
        Showing {offset + 1}\u2013{offset + visible.length} of {totalItems} {totalItems === 1 ? 'result' : 'results'}
      </p>
      <Select value={String(pageSize)} onValueChange={(size) => resize(Number(size))}>
        <SelectTrigger aria-label="Results per page" className="h-8 w-auto border-border px-2.5">
          <SelectValue />
        </SelectTrigger>
        <SelectContent>
          {sizes.map((size) => (
            <SelectItem key={size} value={String(size)}>
              {size} per page
            </SelectItem>
          ))}
        </SelectContent>
      </Select>
      <Pagination>
        <PaginationButton aria-label="Previous page" disabled={currentPage === 1} onClick={() => goTo(currentPage - 1)}>
          <ChevronLeft />
        </PaginationButton>
        {pageNumbers(currentPage, lastPage).map((page, index) =>
          page === 'gap' ? (
            <PaginationEllipsis key={\`gap-\${index}\`} />
          ) : (
            <PaginationButton
              key={page}
              aria-label={\`Page \${page}\`}
              aria-current={page === currentPage ? 'page' : undefined}
              onClick={() => goTo(page)}
            >
              {page}
            </PaginationButton>
          ),
        )}
        <PaginationButton
          aria-label="Next page"
          disabled={currentPage === lastPage}
          onClick={() => goTo(currentPage + 1)}
        >
          <ChevronRight />
        </PaginationButton>
      </Pagination>
    </div>
  );
}
`,"static/src/components/blocks/profile.tsx":`import { ActionButton } from '@/components/blocks/actions.tsx';
import { RecordDetails } from '@/components/blocks/record-details.tsx';
import { Avatar, AvatarFallback } from '@/components/ui/avatar.tsx';
import { Badge } from '@/components/ui/badge.tsx';
import { Card } from '@/components/ui/card.tsx';
import { useRole } from '@/lib/role.ts';
import { useStored } from '@/lib/store.ts';
import type { Field, Values } from '@/lib/types.ts';

export function Profile({ fields, values }: { fields: Field[]; values: Values }) {
  const { slug, label, user } = useRole();
  const [profile, save] = useStored(\`profile/\${slug}\`, values);
  return (
    <div data-slot="profile" className="max-w-3xl space-y-5">
      <Card className="flex flex-wrap items-center gap-4 p-5">
        <Avatar className="size-16 text-lg">
          <AvatarFallback>{user.initials}</AvatarFallback>
        </Avatar>
        <div className="min-w-0 flex-1 basis-40">
          <p className="text-lg font-semibold tracking-tight">{user.name}</p>
          <p className="mb-1.5 text-muted-foreground">{user.email}</p>
          <Badge>
            <span className="truncate">{label}</span>
          </Badge>
        </div>
        <ActionButton
          action={{ label: 'Edit profile', done: 'Profile saved.', inputs: fields }}
          record={profile}
          onDone={save}
        />
      </Card>
      <RecordDetails fields={fields} record={profile} />
    </div>
  );
}
`,"static/src/components/blocks/record-actions.tsx":`import { ArrowDown, ArrowUp, Ellipsis, Eye, Pencil, Trash } from 'lucide-react';
import { useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { toast } from 'sonner';
import { ActionButton, ActionDialog, DeleteDialog } from '@/components/blocks/actions.tsx';
import { Button } from '@/components/ui/button.tsx';
import {
  DropdownMenu,
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuTrigger,
} from '@/components/ui/dropdown-menu.tsx';
import { Switch } from '@/components/ui/switch.tsx';
import { useRecords } from '@/lib/store.ts';
import type { Action, Dataset, RecordActions, Row, Values } from '@/lib/types.ts';
import { cn, inSentence } from '@/lib/utils.ts';
import { read, titleOf } from '@/lib/values.ts';

type Subject = { dataset: Dataset; record: Row };

/** What an action changes in a record: its inputs, and the field that it sets. */
function changesOf({ sets }: Action, record: Row, inputs: Values): Values {
  if (!sets || Object.hasOwn(inputs, sets.field)) return inputs;
  const current = read(record, sets.field);
  if (typeof current === 'boolean')
    return { ...inputs, [sets.field]: sets.value === undefined ? !current : sets.value === 'true' };
  return { ...inputs, [sets.field]: sets.value ?? current };
}

function isDone({ sets }: Action, record: Row): boolean {
  return sets !== undefined && String(read(record, sets.field)) === sets.value;
}

/** At the end of a row or the foot of a card. */
export function RowActions({
  dataset,
  record,
  detailTo,
  editTo,
  canDelete,
  actions,
  children,
}: Subject & RecordActions & { children: React.ReactNode }) {
  const { update } = useRecords(dataset);
  const [chosen, choose] = useState<Action>();
  const title = titleOf(dataset, record);
  return (
    <div data-slot="row-actions" className="flex items-center justify-end">
      {children}
      {detailTo && (
        <Button asChild variant="ghost" size="icon" title="View" aria-label={\`View \${title}\`}>
          <Link to={\`\${detailTo}?id=\${record._id}\`}>
            <Eye />
          </Link>
        </Button>
      )}
      {editTo && (
        <Button asChild variant="ghost" size="icon" title="Edit" aria-label={\`Edit \${title}\`}>
          <Link to={\`\${editTo}?id=\${record._id}\`}>
            <Pencil />
          </Link>
        </Button>
      )}
      {canDelete && (
        <DeleteDialog dataset={dataset} record={record}>
          <Button
            variant="ghost"
            size="icon"
            title="Delete"
            aria-label={\`Delete \${title}\`}
            className="hover:bg-destructive-soft hover:text-destructive-text"
          >
            <Trash />
          </Button>
        </DeleteDialog>
      )}
      {actions && (
        <DropdownMenu>
          <DropdownMenuTrigger asChild>
            <Button variant="ghost" size="icon" title="More actions" aria-label={\`More actions for \${title}\`}>
              <Ellipsis />
            </Button>
          </DropdownMenuTrigger>
          <DropdownMenuContent>
            {actions.map((action, index) => (
              <DropdownMenuItem key={index} disabled={isDone(action, record)} onSelect={() => choose(action)}>
                {action.label}
              </DropdownMenuItem>
            ))}
          </DropdownMenuContent>
        </DropdownMenu>
      )}
      {chosen && (
        <ActionDialog
          open
          onOpenChange={() => choose(undefined)}
          action={chosen}
          subject={title}
          onDone={(inputs) => update(record._id, changesOf(chosen, record, inputs))}
        />
      )}
    </div>
  );
}

/** Beside the heading of a record's own page. */
export function RecordButtons({
  dataset,
  record,
  editTo,
  canDelete,
  toggle,
  actions,
  backTo,
}: Subject & RecordActions & { backTo?: string }) {
  const { update } = useRecords(dataset);
  const navigate = useNavigate();
  return (
    <>
      {toggle && <RecordToggle dataset={dataset} record={record} toggle={toggle} isLabelled className="mr-2" />}
      {actions?.map((action, index) => (
        <ActionButton
          key={index}
          action={action}
          subject={titleOf(dataset, record)}
          disabled={isDone(action, record)}
          onDone={(inputs) => update(record._id, changesOf(action, record, inputs))}
        />
      ))}
      {canDelete && (
        <DeleteDialog dataset={dataset} record={record} onDeleted={() => backTo && navigate(backTo)}>
          <Button variant="outline" className="text-destructive-text">
            <Trash /> Delete
          </Button>
        </DeleteDialog>
      )}
      {editTo && (
        <Button asChild>
          <Link to={\`\${editTo}?id=\${record._id}\`}>
            <Pencil /> Edit
          </Link>
        </Button>
      )}
    </>
  );
}

type RecordToggleProps = Subject & {
  toggle: NonNullable<RecordActions['toggle']>;
  isLabelled?: boolean;
  className?: string;
};

export function RecordToggle({ dataset, record, toggle, isLabelled, className }: RecordToggleProps) {
  const { update } = useRecords(dataset);
  const title = titleOf(dataset, record);
  const change = (isOn: boolean) => {
    update(record._id, { [toggle.field]: isOn ? toggle.on : toggle.off });
    toast.success(\`\${title}: \${inSentence(toggle.label)} is \${isOn ? 'on' : 'off'}.\`);
  };
  return (
    <label className={cn('flex w-fit items-center gap-2 font-medium', className)}>
      <Switch
        aria-label={\`\${toggle.label}: \${title}\`}
        checked={read(record, toggle.field) === toggle.on}
        onCheckedChange={change}
      />
      {isLabelled && toggle.label}
    </label>
  );
}

export function MoveButtons({
  title,
  onUp,
  onDown,
}: {
  title: string;
  onUp: (() => void) | undefined;
  onDown: (() => void) | undefined;
}) {
  return (
    <>
      <Button
        variant="ghost"
        size="icon"
        title="Move up"
        aria-label={\`Move \${title} up\`}
        disabled={!onUp}
        onClick={onUp}
      >
        <ArrowUp />
      </Button>
      <Button
        variant="ghost"
        size="icon"
        title="Move down"
        aria-label={\`Move \${title} down\`}
        disabled={!onDown}
        onClick={onDown}
      >
        <ArrowDown />
      </Button>
    </>
  );
}
`,"static/src/components/blocks/record-cards.tsx":`import { RecordToggle } from '@/components/blocks/record-actions.tsx';
import { RecordName, type RecordViewProps } from '@/components/blocks/record-view.tsx';
import { FieldValue, ImageLink } from '@/components/fields/field-value.tsx';
import { Card } from '@/components/ui/card.tsx';
import { cn } from '@/lib/utils.ts';
import { asList, isProse, read, textOf, titleOf } from '@/lib/values.ts';

const GRIDS = [
  '',
  '',
  'sm:grid-cols-2',
  'sm:grid-cols-2 xl:grid-cols-3',
  'sm:grid-cols-2 xl:grid-cols-4',
  'sm:grid-cols-3 xl:grid-cols-5',
];

export function RecordCards({
  dataset,
  records,
  columns,
  actions,
  savedId,
  renderActions,
  perRow,
}: RecordViewProps & { perRow: number }) {
  const rest = columns.filter((column) => column.name !== dataset.titleField);
  const cover = rest.find((column) => column.type === 'image');
  const icon = rest.find((column) => column.type === 'icon');
  const status = rest.findLast((column) => column.type === 'enum' && !column.many);
  const summary = rest.find(isProse);
  const facts = rest.filter((column) => ![cover, icon, status, summary].includes(column));
  return (
    <ul className={cn('grid grid-cols-1 gap-4 empty:hidden', GRIDS[perRow] ?? 'sm:grid-cols-3 xl:grid-cols-6')}>
      {records.map((record) => {
        const [image] = cover ? asList(read(record, cover.name)) : [];
        return (
          <li key={record._id} className="flex">
            <Card
              className={cn('flex flex-1 flex-col overflow-hidden', record._id === savedId && 'ring-2 ring-primary')}
            >
              {cover && (
                <div className="aspect-[2/1] overflow-hidden bg-muted">
                  {image && (
                    <ImageLink
                      name={String(image)}
                      label={cover.label}
                      className="size-full rounded-none -outline-offset-2"
                    />
                  )}
                </div>
              )}
              <div className="flex flex-1 flex-col gap-2 p-4">
                {icon && <FieldValue field={icon} value={read(record, icon.name)} />}
                <div className="flex items-start justify-between gap-3">
                  <h2 className="line-clamp-2 min-w-0 font-semibold">
                    <RecordName record={record} actions={actions}>
                      {titleOf(dataset, record)}
                    </RecordName>
                  </h2>
                  {status && (
                    <div className="max-w-[50%] shrink-0">
                      <FieldValue field={status} value={read(record, status.name)} />
                    </div>
                  )}
                </div>
                {summary && (
                  <p className="line-clamp-2 text-muted-foreground">{textOf(summary, read(record, summary.name))}</p>
                )}
                <dl className="mt-auto space-y-1.5 pt-1 text-xs empty:hidden">
                  {facts.map((field) => (
                    <div key={field.name} className="flex items-center justify-between gap-4">
                      <dt className="max-w-[50%] shrink-0 text-muted-foreground">{field.label}</dt>
                      <dd className="min-w-0">
                        <FieldValue field={field} value={read(record, field.name)} isCompact />
                      </dd>
                    </div>
                  ))}
                </dl>
              </div>
              {renderActions && (
                <div className="flex flex-wrap items-center justify-end border-t px-2 py-1.5">
                  {actions.toggle && (
                    <RecordToggle
                      dataset={dataset}
                      record={record}
                      toggle={actions.toggle}
                      isLabelled
                      className="mr-auto pl-2 text-xs"
                    />
                  )}
                  {renderActions(record)}
                </div>
              )}
            </Card>
          </li>
        );
      })}
    </ul>
  );
}
`,"static/src/components/blocks/record-details.tsx":`import { Pager, usePaging } from '@/components/blocks/pager.tsx';
import { FieldValue } from '@/components/fields/field-value.tsx';
import { Card, CardContent, CardHeader, CardTitle } from '@/components/ui/card.tsx';
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from '@/components/ui/table.tsx';
import type { Field, Values } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';
import { asList, asValues, isNumeric, isProse, read } from '@/lib/values.ts';

type DetailsProps = { fields: Field[]; record: Values };

/** Plain fields first, then a card for each embedded object or list, with pictures and the audit trail at the side. */
export function RecordDetails({ fields, record }: DetailsProps) {
  const audit = fields.filter((field) => field.audit && field.type !== 'object');
  const images = fields.filter((field) => field.type === 'image');
  const objects = fields.filter((field) => field.type === 'object');
  const plain = fields.filter((field) => ![...audit, ...images, ...objects].includes(field));
  return (
    <div data-slot="record-details" className="flex flex-wrap items-start gap-5">
      <div className="min-w-0 flex-[3_1_30rem] space-y-5 empty:hidden">
        <FactCard title="Details" fields={plain} record={record} />
        {objects.map((field) =>
          field.many ? (
            <EmbeddedTable
              key={field.name}
              label={field.label}
              columns={field.fields ?? []}
              rows={asList(read(record, field.name)).map(asValues)}
            />
          ) : (
            <FactCard
              key={field.name}
              title={field.label}
              fields={field.fields ?? []}
              record={asValues(read(record, field.name))}
            />
          ),
        )}
      </div>
      <div className="min-w-0 flex-[1_1_15rem] space-y-5 empty:hidden">
        <FactCard title="Media" fields={images} record={record} />
        <FactCard title="Record" fields={audit} record={record} />
      </div>
    </div>
  );
}

function FactCard({ title, fields, record }: DetailsProps & { title: string }) {
  if (fields.length === 0) return null;
  return (
    <Card>
      <CardHeader>
        <CardTitle>{title}</CardTitle>
      </CardHeader>
      <CardContent>
        <dl className="grid grid-cols-[repeat(auto-fill,minmax(min(100%,max(8.5rem,40%)),1fr))] gap-x-6 gap-y-5">
          {fields.map((field) => (
            <div
              key={field.name}
              className={cn(
                'min-w-0 space-y-1',
                (isProse(field) || field.type === 'image') && 'col-span-full',
                (field.type === 'email' || field.type === 'url') && 'max-sm:col-span-full',
              )}
            >
              <dt className="text-xs font-medium text-muted-foreground">{field.label}</dt>
              <dd>
                <FieldValue field={field} value={read(record, field.name)} />
              </dd>
            </div>
          ))}
        </dl>
      </CardContent>
    </Card>
  );
}

export function EmbeddedTable({ label, columns, rows }: { label: string; columns: Field[]; rows: Values[] }) {
  const paging = usePaging(rows);
  return (
    <Card className="overflow-hidden">
      <CardHeader>
        <CardTitle>{label}</CardTitle>
      </CardHeader>
      {rows.length === 0 ? (
        <p className="p-5 text-muted-foreground">None yet.</p>
      ) : (
        <Table aria-label={label}>
          <TableHeader>
            <TableRow>
              {columns.map((column) => (
                <TableHead key={column.name} className={cn(isNumeric(column) && 'text-right')}>
                  {column.label}
                </TableHead>
              ))}
            </TableRow>
          </TableHeader>
          <TableBody>
            {paging.visible.map((row, index) => (
              <TableRow key={index}>
                {columns.map((column) => (
                  <TableCell key={column.name} className={cn(isNumeric(column) && 'text-right')}>
                    <FieldValue field={column} value={read(row, column.name)} isCompact />
                  </TableCell>
                ))}
              </TableRow>
            ))}
          </TableBody>
        </Table>
      )}
      <Pager paging={paging} />
    </Card>
  );
}
`,"static/src/components/blocks/record-form.tsx":`import { Link, useNavigate } from 'react-router';
import { toast } from 'sonner';
import { MissingRecord } from '@/components/blocks/empty-state.tsx';
import { useAddress } from '@/components/blocks/page.tsx';
import { Form } from '@/components/fields/form.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card } from '@/components/ui/card.tsx';
import { useRecord, useRecords } from '@/lib/store.ts';
import type { Dataset, Field, PageLink, Values } from '@/lib/types.ts';
import { systemValues } from '@/lib/values.ts';

type RecordFormProps = {
  mode: 'create' | 'edit' | 'settings';
  dataset: Dataset;
  fields: Field[];
  /** Those that the application fills in on a new record. */
  systemFields?: Field[];
  submitLabel: string;
  done: string;
  /** Where Cancel and a successful save lead. */
  back?: Omit<PageLink, 'label'>;
};

export function RecordForm({ mode, dataset, fields, systemFields = [], submitLabel, done, back }: RecordFormProps) {
  const { records, nextId, add, update } = useRecords(dataset);
  const named = useRecord(dataset);
  const record = mode === 'create' ? undefined : named;
  const navigate = useNavigate();
  const addressOf = useAddress();
  if (mode === 'edit' && !record) return <MissingRecord dataset={dataset} />;

  const save = (values: Values) => {
    if (record) update(record._id, values);
    else add({ ...systemValues(systemFields, nextId, dataset.records.at(-1)), ...values });
    toast.success(done);
    const savedId = record?._id ?? nextId;
    if (back) navigate(back.keepsRecord ? \`\${back.to}?id=\${savedId}\` : back.to, { state: { savedId } });
  };
  return (
    <Card className="max-w-3xl">
      <Form
        fields={fields}
        record={record}
        others={records.filter((other) => other !== record)}
        className="px-5 pt-5 sm:px-6 sm:pt-6"
        onValid={save}
      >
        <div className="sticky bottom-0 -mx-5 mt-6 flex flex-wrap items-center justify-end gap-2 rounded-b-xl border-t bg-card px-5 py-3 sm:-mx-6 sm:px-6">
          {fields.some((field) => field.required) && (
            <p className="mr-auto text-xs text-muted-foreground">
              <span className="text-destructive-text">*</span> Required
            </p>
          )}
          {back && (
            <Button asChild variant="outline">
              <Link to={addressOf(back)}>Cancel</Link>
            </Button>
          )}
          <Button type="submit">{submitLabel}</Button>
        </div>
      </Form>
    </Card>
  );
}
`,"static/src/components/blocks/record-list.tsx":`import { Inbox, SearchX } from 'lucide-react';
import { useState } from 'react';
import { useLocation } from 'react-router';
import { EmptyState } from '@/components/blocks/empty-state.tsx';
import { FilterBar } from '@/components/blocks/filter-bar.tsx';
import { Pager, usePaging } from '@/components/blocks/pager.tsx';
import { MoveButtons, RowActions } from '@/components/blocks/record-actions.tsx';
import { RecordCards } from '@/components/blocks/record-cards.tsx';
import { RecordTable } from '@/components/blocks/record-table.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card } from '@/components/ui/card.tsx';
import { useIsPhone } from '@/lib/browser.ts';
import { EMPTY_QUERY, filterRecords, isFiltered, type Query, sortRecords } from '@/lib/query.ts';
import { useRecords } from '@/lib/store.ts';
import type { Dataset, Field, RecordActions, Row, Sort } from '@/lib/types.ts';
import { cn, inSentence } from '@/lib/utils.ts';
import { asList, read, titleOf } from '@/lib/values.ts';

type RecordListProps = {
  dataset: Dataset;
  columns: Field[];
  filters?: Field[];
  sort?: Sort[];
  layout?: 'table' | 'cards';
  gridColumns?: number;
  pageSize?: number;
  actions?: RecordActions;
  /** The number field that the up and down buttons change. */
  reorderBy?: string;
  /** Only the records whose \`field\` holds this title. */
  within?: { field: string; title: string | undefined };
};

export function RecordList({
  dataset,
  columns,
  filters = [],
  sort,
  layout,
  gridColumns,
  pageSize,
  actions = {},
  reorderBy,
  within,
}: RecordListProps) {
  const { records, replace } = useRecords(dataset);
  const savedId: number | undefined = useLocation().state?.savedId;
  const isPhone = useIsPhone();
  const manualOrder: Sort[] = reorderBy ? [{ field: reorderBy, direction: 'ascending' }] : [];
  const [query, setQuery] = useState(EMPTY_QUERY);
  const [order, setOrder] = useState(sort ?? manualOrder);

  const inScope = within
    ? records.filter((record) => asList(read(record, within.field)).includes(within.title ?? ''))
    : records;
  const matches = sortRecords(filterRecords(inScope, columns, filters, query), order, columns);
  const paging = usePaging(
    matches,
    pageSize,
    Math.max(
      0,
      matches.findIndex((record) => record._id === savedId),
    ),
  );

  const search = (next: Query) => {
    setQuery(next);
    paging.goTo(1);
  };
  const sortBy = (next: Sort) => {
    setOrder([next]);
    paging.goTo(1);
  };
  const ranked = sortRecords(matches, manualOrder, columns);
  const moveTo = (record: Row, step: number) => {
    const neighbour = ranked[ranked.indexOf(record) + step];
    if (!reorderBy || !neighbour) return undefined;
    return () => {
      const swapped = sortRecords(records, manualOrder, columns).map((row) =>
        row === record ? neighbour : row === neighbour ? record : row,
      );
      replace(swapped.map((row, index) => ({ ...row, [reorderBy]: index + 1 })));
      setOrder(manualOrder);
    };
  };
  const renderActions = (record: Row) => (
    <RowActions dataset={dataset} record={record} {...actions}>
      {reorderBy && (
        <MoveButtons title={titleOf(dataset, record)} onUp={moveTo(record, -1)} onDown={moveTo(record, 1)} />
      )}
    </RowActions>
  );

  const hasActions = Boolean(reorderBy) || Object.keys(actions).length > 0;
  const view = {
    dataset,
    columns,
    actions,
    savedId,
    records: paging.visible,
    renderActions: hasActions ? renderActions : undefined,
  };
  const asCards = layout === 'cards' || isPhone;
  const noun = inSentence(dataset.pluralLabel);
  const filterBar = <FilterBar noun={noun} filters={filters} query={query} onChange={search} />;
  const empty = isFiltered(query) ? (
    <EmptyState icon={SearchX} title={\`No \${noun} match\`} message="Try other words, or fewer filters.">
      <Button variant="outline" onClick={() => search(EMPTY_QUERY)}>
        Clear filters
      </Button>
    </EmptyState>
  ) : (
    <EmptyState icon={Inbox} title={\`No \${noun} yet\`} message="They will be listed here." />
  );

  return (
    <div data-slot="record-list" className="space-y-4">
      <Card className="overflow-hidden">
        {filterBar}
        <div className={cn('border-t', asCards && matches.length > 0 && 'hidden')}>
          {matches.length === 0 ? empty : !asCards && <RecordTable {...view} sort={order[0]} onSort={sortBy} />}
        </div>
        {!asCards && <Pager paging={paging} />}
      </Card>
      {asCards && <RecordCards {...view} perRow={gridColumns ?? 3} />}
      {asCards && <Pager paging={paging} className="border-0 p-0" />}
    </div>
  );
}
`,"static/src/components/blocks/record-table.tsx":`import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import { RecordToggle } from '@/components/blocks/record-actions.tsx';
import { RecordName, type RecordViewProps } from '@/components/blocks/record-view.tsx';
import { FieldValue } from '@/components/fields/field-value.tsx';
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from '@/components/ui/table.tsx';
import type { Field, Sort } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';
import { isNumeric, read } from '@/lib/values.ts';

type Sorting = { sort: Sort | undefined; onSort: (sort: Sort) => void };

const pinned = 'sticky right-0 w-px bg-inherit';

export function RecordTable({
  dataset,
  records,
  columns,
  actions,
  savedId,
  renderActions,
  sort,
  onSort,
}: RecordViewProps & Sorting) {
  const { toggle } = actions;
  // A yes-or-no column would only repeat its switch.
  const shown = columns.filter((column) => column.type !== 'boolean' || column.name !== toggle?.field);
  return (
    <Table aria-label={dataset.pluralLabel}>
      <TableHeader>
        <TableRow>
          {shown.map((column) => (
            <SortableHead key={column.name} column={column} sort={sort} onSort={onSort} />
          ))}
          {toggle && <TableHead>{toggle.label}</TableHead>}
          {renderActions && (
            <TableHead className={pinned}>
              <span className="sr-only">Actions</span>
            </TableHead>
          )}
        </TableRow>
      </TableHeader>
      <TableBody>
        {records.map((record) => (
          <TableRow key={record._id} className={cn(record._id === savedId && 'bg-primary-soft')}>
            {shown.map((column) => {
              const value = <FieldValue field={column} value={read(record, column.name)} isCompact />;
              const isTitle = column.name === dataset.titleField;
              return (
                <TableCell
                  key={column.name}
                  className={cn(isTitle && 'font-medium', isNumeric(column) && 'text-right')}
                >
                  {isTitle ? (
                    <RecordName record={record} actions={actions}>
                      {value}
                    </RecordName>
                  ) : (
                    value
                  )}
                </TableCell>
              );
            })}
            {toggle && (
              <TableCell>
                <RecordToggle dataset={dataset} record={record} toggle={toggle} />
              </TableCell>
            )}
            {renderActions && <TableCell className={cn(pinned, 'pl-1 last:pr-3')}>{renderActions(record)}</TableCell>}
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}

function SortableHead({ column, sort, onSort }: Sorting & { column: Field }) {
  if (column.type === 'image' || column.type === 'icon') return <TableHead className="w-px">{column.label}</TableHead>;
  const direction = sort?.field === column.name ? sort.direction : undefined;
  const Arrow = direction ? { ascending: ArrowUp, descending: ArrowDown }[direction] : ChevronsUpDown;
  return (
    <TableHead aria-sort={direction} className={cn(isNumeric(column) && 'text-right')}>
      <button
        type="button"
        className={cn('inline-flex items-center gap-1 py-1 hover:text-foreground', direction && 'text-foreground')}
        onClick={() =>
          onSort({ field: column.name, direction: direction === 'ascending' ? 'descending' : 'ascending' })
        }
      >
        {column.label}
        <Arrow className={cn('size-3', !direction && 'opacity-50')} />
      </button>
    </TableHead>
  );
}
`,"static/src/components/blocks/record-view.tsx":`import { Link } from 'react-router';
import type { Dataset, Field, RecordActions, Row } from '@/lib/types.ts';

/** What the table and the cards both draw. */
export interface RecordViewProps {
  dataset: Dataset;
  records: Row[];
  columns: Field[];
  actions: RecordActions;
  /** The record that was just saved. */
  savedId: number | undefined;
  renderActions: ((record: Row) => React.ReactNode) | undefined;
}

/** A record's name, which opens it where there is a page for that. */
export function RecordName({
  record,
  actions,
  children,
}: {
  record: Row;
  actions: RecordActions;
  children: React.ReactNode;
}) {
  const to = actions.detailTo ?? actions.editTo;
  if (!to) return children;
  return (
    <Link to={\`\${to}?id=\${record._id}\`} className="hover:text-primary-text hover:underline">
      {children}
    </Link>
  );
}
`,"static/src/components/blocks/requirements.tsx":`import { ListChecks, X } from 'lucide-react';
import { useFrame } from '@/components/layout/frame.ts';
import { Badge } from '@/components/ui/badge.tsx';
import { Button } from '@/components/ui/button.tsx';
import type { InferredField, Requirement, RequirementDetail } from '@/lib/types.ts';

export type Traceability = { requirements?: Requirement[]; inferredFields?: InferredField[] };

export function RequirementsToggle() {
  const { showsRequirements, setShowsRequirements } = useFrame();
  return (
    <Button
      variant="ghost"
      size="sm"
      aria-label="Requirements"
      aria-expanded={showsRequirements}
      className="aria-expanded:bg-primary-soft aria-expanded:text-primary-text max-sm:px-2"
      onClick={() => setShowsRequirements(!showsRequirements)}
    >
      <ListChecks />
      <span className="max-sm:hidden">Requirements</span>
    </Button>
  );
}

export function RequirementsPanel({ requirements = [], inferredFields }: Traceability) {
  const { showsRequirements, setShowsRequirements } = useFrame();
  if (!showsRequirements) return null;
  return (
    <aside
      aria-label="Behind this screen"
      className="fixed bottom-0 right-0 top-14 z-20 !m-0 w-96 max-w-full overflow-y-auto border-l bg-card max-xl:shadow-xl"
    >
      <div className="sticky top-0 flex items-center justify-between border-b bg-card py-2 pl-5 pr-3">
        <h2 className="font-semibold">Behind this screen</h2>
        <Button variant="ghost" size="icon" aria-label="Close panel" onClick={() => setShowsRequirements(false)}>
          <X />
        </Button>
      </div>
      {requirements.length === 0 && (
        <p className="p-5 text-muted-foreground">Every role has this screen. No requirement asks for it.</p>
      )}
      <ul className="divide-y">
        {requirements.map(({ id, category, version, text, details, updates }, index) => (
          <li key={index} className="space-y-2 px-5 py-4">
            <p className="flex flex-wrap items-center gap-2 text-xs text-muted-foreground">
              <Badge className="font-mono">{id ?? 'No ID yet'}</Badge>
              {category}
              <span className="ml-auto">{version}</span>
            </p>
            <p>{text}</p>
            <Details details={details} />
            {updates?.map((update, position) => (
              <div key={position} className="space-y-1 rounded-md bg-muted p-3">
                <p className="text-xs font-medium text-info-text">
                  {update.version ? \`Updated in \${update.version}\` : 'Updated'}
                </p>
                <p>{update.text}</p>
                <Details details={update.details} />
              </div>
            ))}
          </li>
        ))}
      </ul>
      {inferredFields && (
        <section className="space-y-2 border-t px-5 py-4">
          <h3 className="font-semibold">Fields that no model states</h3>
          {inferredFields.map(({ label, origin, sources }, index) => (
            <div key={index} className="flex items-start justify-between gap-3">
              <p className="min-w-0">
                {label}
                <span className="block text-xs text-muted-foreground">
                  {sources ? \`From \${sources.join(', ')}\` : 'No requirement names it'}
                </span>
              </p>
              <Badge variant={origin === 'assumed' ? 'warning' : 'info'} className="shrink-0">
                {origin === 'assumed' ? 'Assumed' : 'Inferred'}
              </Badge>
            </div>
          ))}
        </section>
      )}
    </aside>
  );
}

function Details({ details }: { details: RequirementDetail[] | undefined }) {
  if (!details) return null;
  return (
    <ul className="list-disc space-y-0.5 pl-5 text-muted-foreground">
      {details.map((detail, index) => (
        <li key={index}>
          {detail.text}
          <Details details={detail.details} />
        </li>
      ))}
    </ul>
  );
}
`,"static/src/components/fields/choice-controls.tsx":`import { Star } from 'lucide-react';
import { Icon } from '@/components/blocks/icon.tsx';
import type { ControlProps } from '@/components/fields/control.ts';
import { Select, SelectContent, SelectItem, SelectTrigger, SelectValue } from '@/components/ui/select.tsx';
import { cn } from '@/lib/utils.ts';
import { asList, optionOf } from '@/lib/values.ts';

export function OptionSelect({ field, value, onChange, aria }: ControlProps) {
  const stated = field.options ?? [];
  const options =
    !value || stated.some((option) => option.value === value) ? stated : [optionOf(field, value), ...stated];
  // Items go by position, since an option's own value may be any text.
  const position = options.findIndex((option) => option.value === value);
  return (
    <Select
      value={position < 0 ? '' : String(position)}
      onValueChange={(chosen) => chosen && onChange(options[Number(chosen)]?.value ?? null)}
    >
      <SelectTrigger {...aria} aria-required={field.required}>
        <SelectValue placeholder="Select\u2026" />
      </SelectTrigger>
      <SelectContent>
        {!field.required && (
          <SelectItem value="none" className="text-muted-foreground">
            None
          </SelectItem>
        )}
        {options.map((option, index) => (
          <SelectItem key={index} value={String(index)} description={option.description}>
            {field.type === 'icon' && <Icon name={option.value} className="mr-2 inline size-4 align-text-bottom" />}
            {option.label}
          </SelectItem>
        ))}
      </SelectContent>
    </Select>
  );
}

export function Checklist({ field, value, onChange, aria }: ControlProps) {
  const chosen = asList(value);
  return (
    <div {...aria} role="group" tabIndex={-1} className="flex max-h-44 flex-wrap gap-2 overflow-y-auto">
      {field.options?.map((option, index) => (
        <label
          key={index}
          className="flex min-w-0 cursor-pointer items-center gap-2 rounded-md border px-2.5 py-1.5 has-[:checked]:border-primary has-[:checked]:bg-primary-soft"
        >
          <input
            type="checkbox"
            className="size-4 shrink-0 accent-primary"
            checked={chosen.includes(option.value)}
            onChange={({ target }) =>
              onChange(target.checked ? [...chosen, option.value] : chosen.filter((item) => item !== option.value))
            }
          />
          <span className="truncate">{option.label}</span>
        </label>
      ))}
    </div>
  );
}

export function RatingInput({ field, value, onChange, aria }: ControlProps) {
  const scores = Array.from({ length: Math.min(field.max ?? 5, 10) }, (_, index) => index + 1);
  return (
    <div {...aria} role="radiogroup" tabIndex={-1} className="flex min-h-9 flex-wrap items-center">
      {scores.map((score) => (
        <label key={score} className="relative rounded-md p-1 outline-2 outline-ring has-[:focus-visible]:outline">
          <input
            type="radio"
            name={aria.id}
            aria-label={\`\${score} out of \${scores.length}\`}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
            checked={value === score}
            onChange={() => onChange(score)}
          />
          <Star className={cn('size-5', score <= Number(value) ? 'fill-warning text-warning' : 'text-input')} />
        </label>
      ))}
    </div>
  );
}
`,"static/src/components/fields/control.ts":`import type { Field, Value } from '@/lib/types.ts';

export interface ControlProps {
  field: Field;
  value: Value;
  onChange: (value: Value) => void;
  /** Ties the control to its label and its message. */
  aria: { id: string; 'aria-labelledby': string; 'aria-describedby': string; 'aria-invalid': boolean };
  /** The field's value in a sample record. */
  sample?: Value;
}
`,"static/src/components/fields/field-control.tsx":`import { Eye, EyeOff } from 'lucide-react';
import { useState } from 'react';
import { Checklist, OptionSelect, RatingInput } from '@/components/fields/choice-controls.tsx';
import type { ControlProps } from '@/components/fields/control.ts';
import { RichTextEditor } from '@/components/fields/rich-text-editor.tsx';
import { UploadInput } from '@/components/fields/upload-input.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Input, Textarea } from '@/components/ui/input.tsx';
import { Switch } from '@/components/ui/switch.tsx';
import type { Field } from '@/lib/types.ts';
import { asList, isNumeric, textOf } from '@/lib/values.ts';

const INPUTS: Partial<Record<Field['type'], React.ComponentProps<'input'>>> = {
  email: { type: 'email', placeholder: 'name@example.com', autoComplete: 'email' },
  url: { type: 'url', placeholder: 'https://' },
  phone: { type: 'tel' },
  integer: { type: 'number', step: 1 },
  decimal: { type: 'number', step: 'any' },
  money: { type: 'number', step: 0.01, placeholder: '0.00' },
  percent: { type: 'number', step: 'any', className: 'pr-8' },
  date: { type: 'date' },
  dateTime: { type: 'datetime-local' },
  time: { type: 'time' },
};

/** How much of an ISO value the browser's picker takes. */
const ISO_LENGTHS: Partial<Record<Field['type'], number>> = { date: 10, dateTime: 16 };

export function FieldControl(props: ControlProps) {
  const { field, value, onChange, aria } = props;
  if (field.readOnly) return <Input {...aria} readOnly value={textOf(field, value)} />;
  if (field.type === 'image' || field.type === 'file') return <UploadInput {...props} />;
  if (field.options) return field.many ? <Checklist {...props} /> : <OptionSelect {...props} />;
  if (field.many) return <ListInput {...props} />;
  switch (field.type) {
    case 'boolean':
      return <Switch {...aria} checked={value === true} onCheckedChange={onChange} />;
    case 'rating':
      return <RatingInput {...props} />;
    case 'richText':
      return <RichTextEditor {...props} />;
    case 'password':
      return <PasswordInput {...props} />;
    case 'longText':
      return (
        <Textarea
          {...aria}
          required={field.required}
          value={String(value ?? '')}
          onChange={(event) => onChange(event.target.value)}
        />
      );
    case 'color':
      return (
        <div className="flex gap-2">
          <Input
            type="color"
            aria-label="Pick a colour"
            className="w-12 shrink-0 p-1"
            value={/^#[\\da-f]{6}$/i.test(String(value)) ? String(value) : '#000000'}
            onChange={(event) => onChange(event.target.value)}
          />
          <TextInput {...props} placeholder="#2563eb" className="font-mono" />
        </div>
      );
    default:
      return (
        <div className="relative">
          <TextInput {...props} />
          {field.type === 'percent' && <span className="absolute right-3 top-2 text-muted-foreground">%</span>}
        </div>
      );
  }
}

type TextInputProps = ControlProps &
  Pick<React.ComponentProps<'input'>, 'type' | 'placeholder' | 'className' | 'autoComplete'>;

function TextInput({ field, value, onChange, aria, sample: _, ...props }: TextInputProps) {
  return (
    <Input
      {...aria}
      {...INPUTS[field.type]}
      {...props}
      required={field.required}
      min={field.min}
      max={field.max}
      value={typeof value === 'number' ? value : String(value ?? '').slice(0, ISO_LENGTHS[field.type])}
      onChange={({ target }) => onChange(isNumeric(field) && target.value !== '' ? Number(target.value) : target.value)}
    />
  );
}

function PasswordInput(props: ControlProps) {
  const [isShown, setShown] = useState(false);
  return (
    <div className="relative">
      <TextInput {...props} type={isShown ? 'text' : 'password'} autoComplete="off" className="pr-10" />
      <Button
        variant="ghost"
        size="icon"
        aria-label="Show what is typed"
        aria-pressed={isShown}
        className="absolute right-0.5 top-0.5"
        onClick={() => setShown(!isShown)}
      >
        {isShown ? <EyeOff /> : <Eye />}
      </Button>
    </div>
  );
}

function ListInput({ field, value, onChange, aria }: ControlProps) {
  const change = ({ target }: React.ChangeEvent<HTMLInputElement>) =>
    onChange(target.value.split(',').flatMap((item) => item.trim() || []));
  return (
    <Input
      {...aria}
      required={field.required}
      placeholder="Separate with commas"
      defaultValue={asList(value).join(', ')}
      onChange={change}
    />
  );
}
`,"static/src/components/fields/field-grid.tsx":`import { Plus, Trash } from 'lucide-react';
import { useState } from 'react';
import { FieldError, FormField } from '@/components/fields/form-field.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card } from '@/components/ui/card.tsx';
import type { Field, Value, Values } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';
import type { Errors } from '@/lib/validate.ts';
import { asList, asValues, initialValues, read } from '@/lib/values.ts';

type FieldGridProps = {
  fields: Field[];
  values: Values;
  errors: Errors;
  onChange: (values: Values) => void;
  /** The path of the object that holds these fields, with a final dot. */
  prefix?: string;
  isNarrow?: boolean;
  sample?: Values | undefined;
};

export function FieldGrid({ fields, values, errors, onChange, prefix = '', isNarrow = false, sample }: FieldGridProps) {
  return (
    <div data-slot="field-grid" className={cn('grid grid-cols-1 gap-5 empty:hidden', !isNarrow && 'sm:grid-cols-2')}>
      {fields.map((field) => {
        const path = prefix + field.name;
        const props = {
          field,
          value: read(values, field.name),
          onChange: (value: Value) => onChange({ ...values, [field.name]: value }),
        };
        return field.type === 'object' ? (
          <ObjectFields key={path} {...props} path={path} errors={errors} />
        ) : (
          <FormField key={path} {...props} error={errors.get(path)} sample={read(sample, field.name)} />
        );
      })}
    </div>
  );
}

type ObjectProps = { field: Field; value: Value; onChange: (value: Value) => void; path: string; errors: Errors };

function ObjectFields(props: ObjectProps) {
  const { field, value, onChange, path, errors } = props;
  return (
    <fieldset className="col-span-full mt-1 min-w-0">
      <legend className="mb-2 font-semibold">{field.label}</legend>
      {field.many ? (
        <RepeatedRows {...props} />
      ) : (
        <Card className="bg-background p-4 shadow-none">
          <FieldGrid
            fields={field.fields ?? []}
            values={asValues(value)}
            errors={errors}
            prefix={\`\${path}.\`}
            onChange={onChange}
          />
        </Card>
      )}
    </fieldset>
  );
}

function RepeatedRows({ field, value, onChange, path, errors }: ObjectProps) {
  const rows = asList(value);
  const fields = field.fields ?? [];
  // A removal shifts the rows, so controls that hold their own text must start again.
  const [removals, setRemovals] = useState(0);
  const remove = (index: number) => {
    onChange(rows.toSpliced(index, 1));
    setRemovals(removals + 1);
  };
  return (
    <div className="space-y-3">
      {rows.map((row, index) => (
        <Card key={\`\${removals}.\${index}\`} className="bg-background p-4 pt-2 shadow-none">
          <div className="mb-1 flex items-center justify-between text-xs font-medium text-muted-foreground">
            {index + 1} of {rows.length}
            <Button
              variant="ghost"
              size="sm"
              className="-mr-2"
              aria-label={\`Remove row \${index + 1}\`}
              onClick={() => remove(index)}
            >
              <Trash /> Remove
            </Button>
          </div>
          <FieldGrid
            fields={fields}
            values={asValues(row)}
            errors={errors}
            prefix={\`\${path}.\${index}.\`}
            onChange={(next) => onChange(rows.with(index, next))}
          />
        </Card>
      ))}
      {errors.has(path) && <FieldError>{errors.get(path)}</FieldError>}
      <Button variant="outline" size="sm" onClick={() => onChange([...rows, initialValues(fields)])}>
        <Plus /> Add row
      </Button>
    </div>
  );
}
`,"static/src/components/fields/field-value.tsx":`import DOMPurify from 'dompurify';
import { Paperclip, Star } from 'lucide-react';
import { IconTile } from '@/components/blocks/icon.tsx';
import { Badge } from '@/components/ui/badge.tsx';
import { openInNewTab } from '@/lib/browser.ts';
import type { Field, Option, Value } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';
import { asList, asValues, isDate, isNumeric, isProse, itemOf, optionOf, read, textOf } from '@/lib/values.ts';

type FieldValueProps = {
  field: Field;
  value: Value;
  /** For a table cell or a card. */
  isCompact?: boolean;
};

export function FieldValue({ field, value, isCompact = false }: FieldValueProps) {
  const text = textOf(field, value);
  if (text === '') return <span className="text-muted-foreground">\u2014</span>;
  if (field.many) return <ValueList field={field} items={asList(value)} isCompact={isCompact} />;
  switch (field.type) {
    case 'enum': {
      // Colour that tells no options apart would only compete with a real status.
      const isStatus = new Set(field.options?.map((option) => option.tone)).size > 1;
      return <StatusBadge option={{ ...optionOf(field, value), ...(!isStatus && { tone: 'neutral' }) }} />;
    }
    case 'boolean':
      return <Badge variant={value ? 'success' : 'neutral'}>{text}</Badge>;
    case 'rating':
      return <Stars value={Number(value)} outOf={field.max ?? 5} />;
    case 'image':
      return <ImageLink name={String(value)} label={field.label} className={isCompact ? 'h-9 w-12' : 'h-40 w-64'} />;
    case 'icon':
      return (
        <span role="img" aria-label={text} className="block w-fit">
          <IconTile name={String(value)} />
        </span>
      );
    case 'file':
      return <FileLink name={text} />;
    case 'color':
      return (
        <span className="inline-flex items-center gap-2 font-mono text-xs">
          <span className="size-4 rounded-full border" style={{ backgroundColor: text }} /> {text}
        </span>
      );
    default:
      if (isNumeric(field) || isDate(field)) return <span className="whitespace-nowrap tabular-nums">{text}</span>;
      if (isCompact)
        return (
          <span
            title={text}
            className={
              isProse(field) ? 'line-clamp-2 min-w-40 max-w-xs text-muted-foreground' : 'block max-w-56 truncate'
            }
          >
            {text}
          </span>
        );
      if (field.type === 'richText')
        return <div className="rich-text max-w-prose" dangerouslySetInnerHTML={{ __html: htmlOf(value) }} />;
      return (
        <span className={cn('block max-w-prose whitespace-pre-line', field.type === 'url' && 'text-primary-text')}>
          {text}
        </span>
      );
  }
}

/** Sample text is plain, and stays text. Only what was typed into the editor has markup. */
export function htmlOf(value: Value): string {
  if (typeof value !== 'string') return DOMPurify.sanitize(String(read(asValues(value), 'html') ?? ''));
  return value
    .split(/\\n+/)
    .map((textContent) => Object.assign(document.createElement('p'), { textContent }).outerHTML)
    .join('');
}

function ValueList({ field, items, isCompact }: { field: Field; items: Value[]; isCompact: boolean }) {
  if (field.type === 'object')
    return <span className="whitespace-nowrap">{items.length === 1 ? '1 item' : \`\${items.length} items\`}</span>;
  const shown = isCompact ? items.slice(0, 2) : items;
  const hasOwnLook = ['enum', 'image', 'file', 'icon', 'color'].includes(field.type);
  return (
    <span className={cn('flex items-center gap-1.5', !isCompact && 'flex-wrap')}>
      {shown.map((item, index) =>
        hasOwnLook ? (
          <FieldValue key={index} field={itemOf(field)} value={item} isCompact={isCompact} />
        ) : (
          <Badge key={index} variant="neutral" className={cn('min-w-0', isCompact && 'max-w-32')}>
            <span className="truncate">{textOf(field, item)}</span>
          </Badge>
        ),
      )}
      {items.length > shown.length && (
        <span className="text-xs text-muted-foreground">+{items.length - shown.length}</span>
      )}
    </span>
  );
}

export function StatusBadge({ option: { label, description, tone = 'neutral' } }: { option: Option }) {
  return (
    <Badge variant={tone} title={description}>
      {tone !== 'neutral' && <span className="size-1.5 shrink-0 rounded-full bg-current" />}
      <span className="truncate">{label}</span>
    </Badge>
  );
}

function Stars({ value, outOf }: { value: number; outOf: number }) {
  if (outOf > 10) return \`\${value} / \${outOf}\`;
  return (
    <span role="img" aria-label={\`\${value} out of \${outOf}\`} className="inline-flex gap-0.5 align-middle">
      {Array.from({ length: outOf }, (_, index) => (
        <Star
          key={index}
          className={cn('size-4', index < Math.round(value) ? 'fill-warning text-warning' : 'fill-border text-border')}
        />
      ))}
    </span>
  );
}

/** \`name\` is a file in public/images, or a chosen picture as a data URL. */
export function ImageLink({ name, label, className }: { name: string; label: string; className?: string }) {
  const isChosen = name.startsWith('data:');
  const source = isChosen ? name : \`/images/\${name}\`;
  // Browsers refuse to follow a link to a data URL.
  const openChosen = async (event: React.MouseEvent) => {
    event.preventDefault();
    openInNewTab(await (await fetch(source)).blob());
  };
  return (
    <a
      href={source}
      target="_blank"
      rel="noopener noreferrer"
      className={cn('block max-w-full shrink-0 overflow-hidden rounded-md bg-muted', className)}
      onClick={isChosen ? openChosen : undefined}
    >
      <img src={source} alt={\`\${label} (opens in a new tab)\`} className="size-full object-cover dark:brightness-90" />
    </a>
  );
}

export function FileLink({ name }: { name: string }) {
  const open = () => openInNewTab(new Blob([\`\${name} would open here.\`], { type: 'text/plain;charset=utf-8' }));
  return (
    <button
      type="button"
      className="inline-flex max-w-[min(100%,14rem)] items-center gap-1.5 py-0.5 text-primary-text hover:underline"
      onClick={open}
    >
      <Paperclip className="size-3.5 shrink-0" />
      <span className="truncate">{name}</span>
    </button>
  );
}
`,"static/src/components/fields/form-field.tsx":`import { CircleAlert, Lock } from 'lucide-react';
import { useId } from 'react';
import type { ControlProps } from '@/components/fields/control.ts';
import { FieldControl } from '@/components/fields/field-control.tsx';
import { Label } from '@/components/ui/label.tsx';
import { Tooltip, TooltipContent, TooltipTrigger } from '@/components/ui/tooltip.tsx';
import { cn } from '@/lib/utils.ts';
import { isProse, textOf } from '@/lib/values.ts';

type FormFieldProps = Omit<ControlProps, 'aria'> & { error: string | undefined };

/** A control with its label, and below it its rules or what is wrong. */
export function FormField({ error, ...control }: FormFieldProps) {
  const id = useId();
  const { field, value } = control;
  const isSwitch = field.type === 'boolean' && !field.readOnly;
  const isWide = isProse(field) || isSwitch || field.many || field.type === 'image' || field.type === 'file';
  const limit =
    !field.many && !field.readOnly && (isProse(field) || field.type === 'text') ? field.maxLength : undefined;
  const length = textOf(field, value).length;
  const aria = {
    id,
    'aria-labelledby': \`\${id}-label\`,
    'aria-describedby': \`\${id}-note\`,
    'aria-invalid': Boolean(error),
  };
  return (
    <div
      data-slot="form-field"
      className={cn(
        'min-w-0',
        isWide && 'col-span-full',
        isSwitch && 'grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-4 rounded-md border px-3 py-2.5',
      )}
    >
      <div className={cn('flex items-center gap-1', !isSwitch && 'mb-1.5')}>
        <Label id={\`\${id}-label\`} htmlFor={id}>
          {field.label}
        </Label>
        {field.required && !isSwitch && !field.readOnly && (
          <span aria-hidden className="text-destructive-text">
            *
          </span>
        )}
        {field.readOnly && <ReadOnlyMark />}
        {limit !== undefined && (
          <span
            className={cn(
              'ml-auto shrink-0 text-xs tabular-nums',
              length > limit ? 'text-destructive-text' : 'text-muted-foreground',
            )}
          >
            {length}/{limit}
          </span>
        )}
      </div>
      <FieldControl {...control} aria={aria} />
      <div id={\`\${id}-note\`} className="mt-1.5 text-xs text-muted-foreground empty:hidden">
        {error ? <FieldError>{error}</FieldError> : field.hint}
      </div>
    </div>
  );
}

export function FieldError({ children }: { children: React.ReactNode }) {
  return (
    <p role="alert" className="flex gap-1.5 text-xs font-medium text-destructive-text">
      <CircleAlert className="mt-px size-3.5 shrink-0" />
      <span className="min-w-0">{children}</span>
    </p>
  );
}

function ReadOnlyMark() {
  return (
    <Tooltip>
      <TooltipTrigger type="button" aria-label="Read-only" className="-my-1 p-1.5 text-muted-foreground">
        <Lock className="size-3" />
      </TooltipTrigger>
      <TooltipContent>This cannot be changed here.</TooltipContent>
    </Tooltip>
  );
}
`,"static/src/components/fields/form.tsx":`import { useActionState, useEffect, useRef, useState } from 'react';
import { FieldGrid } from '@/components/fields/field-grid.tsx';
import type { Field, Values } from '@/lib/types.ts';
import { type Errors, validate } from '@/lib/validate.ts';
import { initialValues } from '@/lib/values.ts';

type FormProps = Omit<React.ComponentProps<'form'>, 'action'> & {
  fields: Field[];
  /** What the form starts with. Blank without one. */
  record?: Values | undefined;
  /** The other records of its kind, for unique values and sample files. */
  others?: Values[];
  isNarrow?: boolean;
  onValid: (values: Values) => void;
};

type Attempt = { status: 'none' } | { status: 'invalid' } | { status: 'saved' };

const NO_ERRORS: Errors = new Map();

/** Fields that validate when submitted, and from then on as they change. The children hold its buttons. */
export function Form({ fields, record, others = [], isNarrow = false, onValid, children, ...props }: FormProps) {
  const form = useRef<HTMLFormElement>(null);
  const [values, setValues] = useState(() => initialValues(fields, record));
  const errors = validate(fields, values, others);
  const [attempt, submit] = useActionState<Attempt>(
    () => {
      if (errors.size > 0) return { status: 'invalid' };
      onValid(values);
      return { status: 'saved' };
    },
    { status: 'none' },
  );

  useEffect(() => {
    if (attempt.status === 'invalid') form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [attempt]);

  // React resets a form after its action, which would undo what was chosen in it.
  useEffect(() => {
    const element = form.current;
    element?.addEventListener('reset', refuse, { capture: true });
    return () => element?.removeEventListener('reset', refuse, { capture: true });
  }, []);

  return (
    <form data-slot="form" ref={form} action={submit} noValidate {...props}>
      <FieldGrid
        fields={fields}
        values={values}
        errors={attempt.status === 'invalid' ? errors : NO_ERRORS}
        isNarrow={isNarrow}
        sample={others[0]}
        onChange={setValues}
      />
      {children}
    </form>
  );
}

function refuse(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
`,"static/src/components/fields/rich-text-editor.tsx":`import { Bold, Heading, Italic, List, ListOrdered, Underline } from 'lucide-react';
import { useState } from 'react';
import type { ControlProps } from '@/components/fields/control.ts';
import { htmlOf } from '@/components/fields/field-value.tsx';
import { Button } from '@/components/ui/button.tsx';
import { controlClasses } from '@/components/ui/input.tsx';
import { cn } from '@/lib/utils.ts';

const tools = [
  { label: 'Bold', Shape: Bold, command: 'bold' },
  { label: 'Italic', Shape: Italic, command: 'italic' },
  { label: 'Underline', Shape: Underline, command: 'underline' },
  { label: 'Heading', Shape: Heading, command: 'formatBlock', argument: 'h3' },
  { label: 'Bulleted list', Shape: List, command: 'insertUnorderedList' },
  { label: 'Numbered list', Shape: ListOrdered, command: 'insertOrderedList' },
];

export function RichTextEditor({ value, onChange, aria }: ControlProps) {
  // Set once: the browser owns the content from then on, and with it the caret.
  const [content] = useState({ __html: htmlOf(value) });
  const change = ({ currentTarget: { innerHTML, innerText } }: React.FormEvent<HTMLDivElement>) =>
    onChange(innerText.trim() ? { html: innerHTML, text: innerText.trim() } : null);
  return (
    <div>
      <div
        role="group"
        aria-label="Formatting"
        className="flex gap-0.5 rounded-t-md border border-b-0 border-input bg-muted p-1"
      >
        {tools.map(({ label, Shape, command, argument }) => (
          <Button
            key={label}
            variant="ghost"
            size="icon"
            aria-label={label}
            className="hover:bg-card"
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => document.execCommand(command, false, argument)}
          >
            <Shape />
          </Button>
        ))}
      </div>
      <div
        {...aria}
        role="textbox"
        aria-multiline
        contentEditable
        className={cn(controlClasses, 'rich-text min-h-44 rounded-t-none py-2.5')}
        dangerouslySetInnerHTML={content}
        onInput={change}
      />
    </div>
  );
}
`,"static/src/components/fields/upload-input.tsx":`import { ImagePlus, Upload, X } from 'lucide-react';
import { toast } from 'sonner';
import type { ControlProps } from '@/components/fields/control.ts';
import { FileLink, ImageLink } from '@/components/fields/field-value.tsx';
import { Button, buttonVariants } from '@/components/ui/button.tsx';
import { shrinkImage } from '@/lib/browser.ts';
import type { Value } from '@/lib/types.ts';
import { cn } from '@/lib/utils.ts';
import { asList } from '@/lib/values.ts';

export function UploadInput({ field, value, onChange, aria, sample = null }: ControlProps) {
  const isImage = field.type === 'image';
  const items = asList(value);
  const set = (next: Value[]) => onChange(field.many ? next : (next.at(-1) ?? null));
  const add = (files: File[]) =>
    Promise.all(files.map((file) => (isImage ? shrinkImage(file) : file.name))).then(
      (added) => set([...items, ...added]),
      () => toast.error('That picture could not be read. Try a PNG or a JPEG.'),
    );
  const drop = (event: React.DragEvent) => {
    event.preventDefault();
    add([...event.dataTransfer.files]);
  };
  return (
    <div
      className={cn(
        'flex flex-wrap items-center gap-4 rounded-md border border-dashed p-3',
        aria['aria-invalid'] ? 'border-destructive' : 'border-input',
      )}
      onDragOver={(event) => event.preventDefault()}
      onDrop={drop}
    >
      {items.map((item, index) => (
        <div key={index} className="flex min-w-0 items-center gap-1">
          {isImage ? (
            <ImageLink name={String(item)} label={field.label} className="h-20 w-32" />
          ) : (
            <FileLink name={String(item)} />
          )}
          <Button variant="ghost" size="icon" aria-label="Remove file" onClick={() => set(items.toSpliced(index, 1))}>
            <X />
          </Button>
        </div>
      ))}
      {items.length === 0 && (
        <p className="flex items-center gap-3 text-muted-foreground">
          <span className="grid size-12 place-items-center rounded-md bg-muted">
            {isImage ? <ImagePlus className="size-5" /> : <Upload className="size-5" />}
          </span>
          Drop {isImage ? 'an image' : 'a file'} here
        </p>
      )}
      <div className="ml-auto flex gap-2">
        {items.length === 0 && sample && (
          <Button variant="ghost" size="sm" onClick={() => set(asList(sample))}>
            Use a sample
          </Button>
        )}
        <span
          className={cn(
            buttonVariants({ variant: 'outline', size: 'sm' }),
            'relative outline-2 outline-ring has-[:focus-visible]:outline',
          )}
        >
          {items.length > 0 && !field.many ? 'Replace' : 'Browse'}
          <input
            {...aria}
            type="file"
            accept={isImage ? 'image/*' : undefined}
            multiple={field.many}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
            onChange={({ target }) => add([...(target.files ?? [])])}
          />
        </span>
      </div>
    </div>
  );
}
`,"static/src/components/layout/app-header.tsx":`import { Link } from 'react-router';
import { RequirementsToggle } from '@/components/blocks/requirements.tsx';
import { MobileSidebar } from '@/components/layout/app-sidebar.tsx';
import { Logo } from '@/components/layout/brand.tsx';
import { LocaleMenu, NotificationMenu, ThemeToggle, UserMenu } from '@/components/layout/header-menus.tsx';
import { Badge } from '@/components/ui/badge.tsx';
import { Separator } from '@/components/ui/separator.tsx';
import { useRole } from '@/lib/role.ts';
import { site } from '@/lib/site.ts';
import { cn } from '@/lib/utils.ts';

export function AppHeader({ isCollapsed }: { isCollapsed: boolean }) {
  const role = useRole();
  return (
    <header className="sticky top-0 z-30 flex h-14 shrink-0 bg-card">
      <div className="flex items-center border-b pl-2 lg:hidden">
        <MobileSidebar />
      </div>
      <Link
        to={\`/\${role.slug}/home\`}
        className={cn(
          'flex min-w-12 items-center gap-2.5 border-b px-2 -outline-offset-2 lg:shrink-0 lg:border-r lg:border-sidebar-border lg:bg-sidebar lg:px-4 lg:text-sidebar-foreground',
          isCollapsed ? 'lg:w-16' : 'lg:w-60',
        )}
      >
        <Logo />
        <span
          className={cn('truncate font-heading text-base font-semibold tracking-tight', isCollapsed && 'lg:sr-only')}
        >
          {site.name}
        </span>
      </Link>
      <div className="flex flex-1 items-center justify-end gap-1 border-b pr-3 sm:px-8">
        <Badge variant="outline" className="mr-auto max-w-56 max-md:hidden">
          <span className="truncate">{role.label}</span>
        </Badge>
        <RequirementsToggle />
        <Separator orientation="vertical" className="mx-2 h-5 max-sm:hidden" />
        <LocaleMenu />
        <ThemeToggle />
        <NotificationMenu />
        <UserMenu />
      </div>
    </header>
  );
}
`,"static/src/components/layout/app-layout.tsx":`import { useState } from 'react';
import { Outlet, useLocation } from 'react-router';
import { AppFooter } from '@/components/layout/app-footer.tsx';
import { AppHeader } from '@/components/layout/app-header.tsx';
import { AppSidebar } from '@/components/layout/app-sidebar.tsx';
import { useFrame } from '@/components/layout/frame.ts';
import { cn } from '@/lib/utils.ts';

export function AppLayout() {
  const [isCollapsed, setCollapsed] = useState(false);
  const { showsRequirements } = useFrame();
  const { search } = useLocation();
  return (
    <div className="flex min-h-dvh flex-col">
      <a
        href="#content"
        className="fixed left-2 top-2 z-50 -translate-y-20 rounded-md bg-card px-3 py-2 focus:translate-y-0"
      >
        Skip to content
      </a>
      <AppHeader isCollapsed={isCollapsed} />
      <div className="flex flex-1">
        <AppSidebar isCollapsed={isCollapsed} onCollapsedChange={setCollapsed} />
        <div className={cn('flex min-w-0 flex-1 flex-col', showsRequirements && 'xl:pr-96')}>
          <main id="content" className="mx-auto w-full max-w-[90rem] flex-1 px-4 pb-10 pt-5 sm:px-8">
            <Outlet key={search} />
          </main>
          <AppFooter />
        </div>
      </div>
    </div>
  );
}
`,"static/src/components/layout/app-root.tsx":`import { useState } from 'react';
import { Outlet, ScrollRestoration } from 'react-router';
import { Toaster } from 'sonner';
import { FrameContext } from '@/components/layout/frame.ts';
import { TooltipProvider } from '@/components/ui/tooltip.tsx';

const toastClasses = {
  toast: 'flex w-full items-center gap-2.5 rounded-xl border bg-card px-4 py-3 font-sans text-sm font-medium shadow-lg',
  success: '[&_svg]:text-success-text',
};

export function AppRoot() {
  const [section, setSection] = useState('');
  const [showsRequirements, setShowsRequirements] = useState(false);
  return (
    <FrameContext value={{ section, setSection, showsRequirements, setShowsRequirements }}>
      <TooltipProvider delayDuration={400}>
        <Outlet />
      </TooltipProvider>
      <Toaster
        position="top-center"
        offset={68}
        mobileOffset={{ top: 68 }}
        toastOptions={{ unstyled: true, classNames: toastClasses }}
      />
      <ScrollRestoration getKey={(location) => (location.key === 'default' ? location.pathname : location.key)} />
    </FrameContext>
  );
}
`,"static/src/components/layout/app-sidebar.tsx":`import { ArrowUpRight, FileChartColumn, Menu, PanelLeftClose, PanelLeftOpen, X } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'react-router';
import { Icon } from '@/components/blocks/icon.tsx';
import { Brand } from '@/components/layout/brand.tsx';
import { useFrame } from '@/components/layout/frame.ts';
import { Button } from '@/components/ui/button.tsx';
import { Sheet, SheetClose, SheetContent, SheetTitle, SheetTrigger } from '@/components/ui/sheet.tsx';
import { useRole } from '@/lib/role.ts';
import { cn } from '@/lib/utils.ts';

const itemClasses =
  'flex h-9 items-center gap-3 rounded-md px-3 font-medium outline-sidebar-foreground -outline-offset-2 hover:bg-sidebar-foreground/10 focus-visible:outline-sidebar-foreground aria-[current=page]:bg-s\
idebar-active aria-[current=page]:text-sidebar-active-foreground [&_svg]:size-4 [&_svg]:shrink-0 [&_svg]:opacity-80';

type AppSidebarProps = { isCollapsed: boolean; onCollapsedChange: (isCollapsed: boolean) => void };

export function AppSidebar({ isCollapsed, onCollapsedChange }: AppSidebarProps) {
  return (
    <div
      className={cn(
        'shrink-0 border-r border-sidebar-border bg-sidebar text-sidebar-foreground max-lg:hidden',
        isCollapsed ? 'w-16' : 'w-60',
      )}
    >
      <div className="sticky top-14 flex h-[calc(100dvh-3.5rem)] flex-col">
        <Navigation isCollapsed={isCollapsed} />
        <button
          type="button"
          className={cn(itemClasses, 'm-3 shrink-0 text-sidebar-muted hover:text-sidebar-foreground')}
          onClick={() => onCollapsedChange(!isCollapsed)}
        >
          {isCollapsed ? <PanelLeftOpen /> : <PanelLeftClose />}
          <span className={cn(isCollapsed && 'sr-only')}>{isCollapsed ? 'Expand sidebar' : 'Collapse sidebar'}</span>
        </button>
      </div>
    </div>
  );
}

export function MobileSidebar() {
  const [isOpen, setOpen] = useState(false);
  return (
    <Sheet open={isOpen} onOpenChange={setOpen}>
      <SheetTrigger asChild>
        <Button variant="ghost" size="icon" aria-label="Open navigation">
          <Menu />
        </Button>
      </SheetTrigger>
      <SheetContent className="bg-sidebar text-sidebar-foreground">
        <div className="flex h-14 shrink-0 items-center justify-between border-b border-sidebar-border pl-4 pr-2">
          <SheetTitle className="min-w-0">
            <Brand />
          </SheetTitle>
          <SheetClose aria-label="Close navigation" className={itemClasses}>
            <X />
          </SheetClose>
        </div>
        <Navigation onNavigate={() => setOpen(false)} />
      </SheetContent>
    </Sheet>
  );
}

function Navigation({ isCollapsed = false, onNavigate }: { isCollapsed?: boolean; onNavigate?: () => void }) {
  const { slug, groups, reports } = useRole();
  const { section } = useFrame();
  const labelClasses = isCollapsed ? 'sr-only' : 'truncate';
  return (
    <nav aria-label="Main" className="relative flex-1 space-y-5 overflow-y-auto px-3 py-4">
      {groups.map((group, index) => (
        <Group key={index} title={isCollapsed ? '' : group.title}>
          {group.items.map(({ title, path, icon }) => (
            <Link
              key={path}
              to={path}
              title={title}
              aria-current={path === \`/\${slug}/\${section}\` ? 'page' : undefined}
              className={itemClasses}
              onClick={onNavigate}
            >
              <Icon name={icon} />
              <span className={labelClasses}>{title}</span>
            </Link>
          ))}
        </Group>
      ))}
      {reports && (
        <Group title={isCollapsed ? '' : 'Reports'}>
          {reports.map(({ title, href }) => (
            <a key={href} href={href} title={title} target="_blank" rel="noopener noreferrer" className={itemClasses}>
              <FileChartColumn />
              <span className={labelClasses}>{title}</span>
              {!isCollapsed && <ArrowUpRight className="ml-auto text-sidebar-muted" />}
            </a>
          ))}
        </Group>
      )}
    </nav>
  );
}

function Group({ title, children }: { title: string; children: React.ReactNode }) {
  return (
    <div className="space-y-0.5">
      {title && <p className="truncate px-3 pb-1 text-xs font-medium text-sidebar-muted">{title}</p>}
      {children}
    </div>
  );
}
`,"static/src/components/layout/brand.tsx":`import { site } from '@/lib/site.ts';
import { cn } from '@/lib/utils.ts';

export function Logo({ className, ...props }: React.ComponentProps<'span'>) {
  return (
    <span
      data-slot="logo"
      aria-hidden
      className={cn(
        'grid size-8 shrink-0 place-items-center overflow-hidden rounded-md bg-primary text-xs font-bold text-primary-foreground',
        className,
      )}
      {...props}
    >
      {site.initials}
    </span>
  );
}

export function Brand() {
  return (
    <span data-slot="brand" className="flex min-w-0 items-center gap-2.5">
      <Logo />
      <span className="truncate font-heading text-base font-semibold tracking-tight">{site.name}</span>
    </span>
  );
}
`,"static/src/components/layout/frame.ts":`import { createContext, use } from 'react';

/** What a page and the frame around it tell each other. */
interface Frame {
  section: string;
  setSection: (section: string) => void;
  showsRequirements: boolean;
  setShowsRequirements: (shows: boolean) => void;
}

export const FrameContext = createContext<Frame | null>(null);

export function useFrame(): Frame {
  const frame = use(FrameContext);
  if (frame === null) throw new Error('useFrame must be used within AppRoot.');
  return frame;
}
`,"static/src/components/layout/header-menus.tsx":`import { Bell, Check, Globe, LogIn, LogOut, Moon, Settings, Sun, User } from 'lucide-react';
import { useTheme } from 'next-themes';
import { Link } from 'react-router';
import { Avatar, AvatarFallback } from '@/components/ui/avatar.tsx';
import { Badge } from '@/components/ui/badge.tsx';
import { Button } from '@/components/ui/button.tsx';
import {
  DropdownMenu,
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuLabel,
  DropdownMenuSeparator,
  DropdownMenuTrigger,
} from '@/components/ui/dropdown-menu.tsx';
import { languages, useLanguage } from '@/lib/language.ts';
import { useNotifications, useRole } from '@/lib/role.ts';
import { formatDate } from '@/lib/values.ts';

export function ThemeToggle() {
  const { resolvedTheme, setTheme } = useTheme();
  const isDark = resolvedTheme === 'dark';
  return (
    <Button
      variant="ghost"
      size="icon"
      aria-label="Dark mode"
      aria-pressed={isDark}
      onClick={() => setTheme(isDark ? 'light' : 'dark')}
    >
      {isDark ? <Sun /> : <Moon />}
    </Button>
  );
}

export function LocaleMenu() {
  const [chosen, choose] = useLanguage();
  return (
    <DropdownMenu>
      <DropdownMenuTrigger asChild>
        <Button variant="ghost" size="icon" aria-label="Language" className="max-sm:hidden">
          <Globe />
        </Button>
      </DropdownMenuTrigger>
      <DropdownMenuContent>
        {languages.map((language) => (
          <DropdownMenuItem key={language} onSelect={() => choose(language)}>
            {language}
            {language === chosen && <Check className="ml-auto" />}
          </DropdownMenuItem>
        ))}
      </DropdownMenuContent>
    </DropdownMenu>
  );
}

export function NotificationMenu() {
  const role = useRole();
  const unread = useNotifications().records.filter((notification) => !notification.read);
  const inbox = \`/\${role.slug}/notifications\`;
  return (
    <DropdownMenu>
      <DropdownMenuTrigger asChild>
        <Button variant="ghost" size="icon" aria-label={\`Notifications, \${unread.length} unread\`} className="relative">
          <Bell />
          {unread.length > 0 && (
            <Badge className="absolute -right-0.5 -top-0.5 h-4 min-w-4 justify-center bg-destructive px-1 text-[10px] text-destructive-foreground">
              {unread.length}
            </Badge>
          )}
        </Button>
      </DropdownMenuTrigger>
      <DropdownMenuContent className="w-80">
        <DropdownMenuLabel>{unread.length > 0 ? 'Unread' : 'You are all caught up'}</DropdownMenuLabel>
        {unread.slice(0, 4).map(({ _id, title, time }) => (
          <DropdownMenuItem key={_id} asChild className="block">
            <Link to={inbox}>
              <span className="block truncate">{String(title)}</span>
              <span className="text-xs text-muted-foreground">{formatDate(String(time), true)}</span>
            </Link>
          </DropdownMenuItem>
        ))}
        <DropdownMenuSeparator />
        <DropdownMenuItem asChild className="justify-center font-medium text-primary-text">
          <Link to={inbox}>View all notifications</Link>
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenu>
  );
}

export function UserMenu() {
  const { slug, user, isPublic, signInTo } = useRole();
  return (
    <DropdownMenu>
      <DropdownMenuTrigger className="relative ml-2 rounded-full">
        <span className="sr-only">User menu</span>
        <Avatar aria-hidden>
          <AvatarFallback>{isPublic ? <User className="size-4" /> : user.initials}</AvatarFallback>
        </Avatar>
      </DropdownMenuTrigger>
      <DropdownMenuContent className="w-60">
        <DropdownMenuLabel>
          {user.name}
          <span className="block truncate text-xs font-normal text-muted-foreground">{user.email}</span>
        </DropdownMenuLabel>
        <DropdownMenuSeparator />
        <DropdownMenuItem asChild>
          <Link to={\`/\${slug}/profile\`}>
            <User /> Profile
          </Link>
        </DropdownMenuItem>
        <DropdownMenuItem asChild>
          <Link to={\`/\${slug}/account\`}>
            <Settings /> Account
          </Link>
        </DropdownMenuItem>
        <DropdownMenuSeparator />
        <DropdownMenuItem asChild>
          <Link to={signInTo ?? '/'}>
            {isPublic && signInTo ? <LogIn /> : <LogOut />} {isPublic && signInTo ? 'Sign in' : 'Sign out'}
          </Link>
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenu>
  );
}
`,"static/src/components/layout/not-found.tsx":`import { Link } from 'react-router';
import { Logo } from '@/components/layout/brand.tsx';
import { Button } from '@/components/ui/button.tsx';
import { useDocumentTitle } from '@/lib/browser.ts';

export function NotFound() {
  useDocumentTitle('Page not found');
  return (
    <main className="flex min-h-dvh flex-col items-center justify-center gap-3 p-6 text-center">
      <Logo className="mb-2 size-10" />
      <h1 className="text-2xl font-semibold tracking-tight">Page not found</h1>
      <p className="text-muted-foreground">This mockup has no screen at this address.</p>
      <Button asChild className="mt-3">
        <Link to="/">See all screens</Link>
      </Button>
    </main>
  );
}
`,"static/src/components/layout/screen-index.tsx":`import { ArrowRight } from 'lucide-react';
import { Link } from 'react-router';
import { IconTile } from '@/components/blocks/icon.tsx';
import { version } from '@/components/layout/app-footer.tsx';
import { Logo } from '@/components/layout/brand.tsx';
import { ThemeToggle } from '@/components/layout/header-menus.tsx';
import { sidebarConfig } from '@/components/layout/sidebar-config.ts';
import { Badge } from '@/components/ui/badge.tsx';
import { Button } from '@/components/ui/button.tsx';
import { Card } from '@/components/ui/card.tsx';
import { useDocumentTitle } from '@/lib/browser.ts';
import { site } from '@/lib/site.ts';
import type { Role } from '@/lib/types.ts';

const linkClasses = 'min-w-0 py-1 text-muted-foreground first-letter:uppercase hover:text-primary-text hover:underline';

export function ScreenIndex() {
  useDocumentTitle('All screens');
  return (
    <main className="mx-auto max-w-6xl space-y-8 px-4 py-10 sm:px-8">
      <header className="flex items-start gap-4">
        <Logo className="size-12 text-base" />
        <div className="min-w-0 flex-1 space-y-1">
          <h1 className="text-2xl font-semibold tracking-tight">{site.name}</h1>
          {site.description && <p className="max-w-3xl text-muted-foreground">{site.description}</p>}
          <Badge variant="outline">Mockup \xB7 {version}</Badge>
        </div>
        <ThemeToggle />
      </header>
      {sidebarConfig.map((role) => (
        <RoleScreens key={role.slug} role={role} />
      ))}
    </main>
  );
}

function RoleScreens({ role }: { role: Role }) {
  const items = role.groups.flatMap((group) => group.items);
  const paths = role.screens
    .map((screen) => \`/\${role.slug}/\${screen}\`)
    .filter((path) => items.every((item) => item.path !== path));
  const longestFirst = items.toSorted((a, b) => b.path.length - a.path.length);
  // A screen is listed under the item that its address starts with, or else under the first.
  const ownerOf = (path: string) => longestFirst.find((item) => path.startsWith(\`\${item.path}-\`)) ?? items[0];
  return (
    <section className="space-y-3">
      <div className="flex flex-wrap items-center gap-3">
        <h2 className="min-w-0 text-lg font-semibold tracking-tight">{role.label}</h2>
        <p className="mr-auto text-muted-foreground">{role.screens.length} screens</p>
        <Button asChild variant="outline">
          <Link to={\`/\${role.slug}/home\`}>
            Open dashboard <ArrowRight />
          </Link>
        </Button>
      </div>
      <div className="grid grid-cols-1 gap-3 sm:grid-cols-2 lg:grid-cols-3">
        {items.map((item) => (
          <IndexCard
            key={item.path}
            icon={item.icon}
            heading={
              <Link to={item.path} className="hover:underline">
                {item.title}
              </Link>
            }
          >
            {paths
              .filter((path) => ownerOf(path) === item)
              .map((path) => (
                <Link key={path} to={path} className={linkClasses}>
                  {path.replace(\`\${item.path}-\`, '').replace(\`/\${role.slug}/\`, '').replaceAll('-', ' ')}
                </Link>
              ))}
          </IndexCard>
        ))}
        {role.reports && (
          <IndexCard icon="chart" heading="Reports">
            {role.reports.map(({ title, href }) => (
              <a key={href} href={href} target="_blank" rel="noopener noreferrer" className={linkClasses}>
                {title}
              </a>
            ))}
          </IndexCard>
        )}
      </div>
    </section>
  );
}

function IndexCard({ icon, heading, children }: { icon: string; heading: React.ReactNode; children: React.ReactNode }) {
  return (
    <Card className="flex gap-3 p-4">
      <IconTile name={icon} />
      <div className="min-w-0">
        <h3 className="py-1.5 font-semibold">{heading}</h3>
        <div className="flex flex-wrap gap-x-3 text-xs">{children}</div>
      </div>
    </Card>
  );
}
`,"static/src/components/ui/avatar.tsx":`import * as Primitive from '@radix-ui/react-avatar';
import { cn } from '@/lib/utils.ts';

export function Avatar({ className, ...props }: React.ComponentProps<typeof Primitive.Root>) {
  return (
    <Primitive.Root
      data-slot="avatar"
      className={cn('flex size-8 shrink-0 overflow-hidden rounded-full text-xs', className)}
      {...props}
    />
  );
}

export function AvatarImage({ className, ...props }: React.ComponentProps<typeof Primitive.Image>) {
  return <Primitive.Image data-slot="avatar-image" className={cn('size-full object-cover', className)} {...props} />;
}

export function AvatarFallback({ className, ...props }: React.ComponentProps<typeof Primitive.Fallback>) {
  return (
    <Primitive.Fallback
      data-slot="avatar-fallback"
      className={cn('grid size-full place-items-center bg-primary-soft font-semibold text-primary-text', className)}
      {...props}
    />
  );
}
`,"static/src/components/ui/badge.tsx":`import { cva, type VariantProps } from 'class-variance-authority';
import { cn } from '@/lib/utils.ts';

const badgeVariants = cva('inline-flex max-w-full items-center gap-1.5 rounded-full px-2 py-0.5 text-xs font-medium', {
  variants: {
    variant: {
      default: 'bg-primary-soft text-primary-text',
      outline: 'border text-muted-foreground',
      neutral: 'bg-neutral-soft text-neutral-text',
      info: 'bg-info-soft text-info-text',
      success: 'bg-success-soft text-success-text',
      warning: 'bg-warning-soft text-warning-text',
      danger: 'bg-destructive-soft text-destructive-text',
    },
  },
  defaultVariants: { variant: 'default' },
});

type BadgeProps = React.ComponentProps<'span'> & VariantProps<typeof badgeVariants>;

export function Badge({ className, variant, ...props }: BadgeProps) {
  return <span data-slot="badge" className={cn(badgeVariants({ variant }), className)} {...props} />;
}
`,"static/src/components/ui/breadcrumb.tsx":`import { ChevronRight } from 'lucide-react';
import { Link } from 'react-router';
import { cn } from '@/lib/utils.ts';

export function Breadcrumb({ children, ...props }: React.ComponentProps<'nav'>) {
  return (
    <nav data-slot="breadcrumb" aria-label="Breadcrumb" {...props}>
      <ol className="flex flex-wrap items-center gap-1.5 text-xs text-muted-foreground">{children}</ol>
    </nav>
  );
}

export function BreadcrumbLink({ className, ...props }: React.ComponentProps<typeof Link>) {
  return (
    <li data-slot="breadcrumb-link" className="flex min-w-0 items-center gap-1.5">
      <Link className={cn('truncate py-1 hover:text-foreground', className)} {...props} />
      <ChevronRight className="size-3.5 shrink-0" />
    </li>
  );
}

export function BreadcrumbPage({ className, ...props }: React.ComponentProps<'li'>) {
  return (
    <li
      data-slot="breadcrumb-page"
      aria-current="page"
      className={cn('truncate text-foreground', className)}
      {...props}
    />
  );
}
`,"static/src/components/ui/button.tsx":`import { Slot } from '@radix-ui/react-slot';
import { cva, type VariantProps } from 'class-variance-authority';
import { cn } from '@/lib/utils.ts';

export const buttonVariants = cva(
  'inline-flex max-w-full shrink-0 items-center justify-center gap-2 rounded-md font-medium transition-colors disabled:pointer-events-none disabled:opacity-40 [&_svg]:size-4 [&_svg]:shrink-0',
  {
    variants: {
      variant: {
        default: 'bg-primary text-primary-foreground shadow-sm hover:bg-primary-hover',
        outline: 'border bg-card text-foreground shadow-sm hover:bg-muted',
        ghost: 'text-muted-foreground hover:bg-muted hover:text-foreground',
        destructive: 'bg-destructive text-destructive-foreground shadow-sm hover:brightness-95',
      },
      size: { default: 'min-h-9 px-3.5 py-1', sm: 'min-h-8 px-2.5 py-1 text-xs', icon: 'size-8' },
    },
    defaultVariants: { variant: 'default', size: 'default' },
  },
);

type ButtonProps = React.ComponentProps<'button'> & VariantProps<typeof buttonVariants> & { asChild?: boolean };

export function Button({ className, variant, size, asChild, ...props }: ButtonProps) {
  const classes = cn(buttonVariants({ variant, size }), className);
  if (asChild) return <Slot data-slot="button" className={classes} {...props} />;
  return <button data-slot="button" type="button" className={classes} {...props} />;
}
`,"static/src/components/ui/card.tsx":`import { cn } from '@/lib/utils.ts';

export function Card({ className, ...props }: React.ComponentProps<'div'>) {
  return <div data-slot="card" className={cn('min-w-0 rounded-xl border bg-card shadow-sm', className)} {...props} />;
}

export function CardHeader({ className, ...props }: React.ComponentProps<'div'>) {
  return <div data-slot="card-header" className={cn('space-y-0.5 border-b px-5 py-3.5', className)} {...props} />;
}

export function CardTitle({ className, ...props }: React.ComponentProps<'h2'>) {
  return <h2 data-slot="card-title" className={cn('min-w-0 font-semibold', className)} {...props} />;
}

export function CardDescription({ className, ...props }: React.ComponentProps<'p'>) {
  return <p data-slot="card-description" className={cn('text-muted-foreground', className)} {...props} />;
}

export function CardContent({ className, ...props }: React.ComponentProps<'div'>) {
  return <div data-slot="card-content" className={cn('p-5', className)} {...props} />;
}
`,"static/src/components/ui/dialog.tsx":`import * as Primitive from '@radix-ui/react-dialog';
import { X } from 'lucide-react';
import { Button } from '@/components/ui/button.tsx';
import { cn } from '@/lib/utils.ts';

export const Dialog = Primitive.Root;
export const DialogTrigger = Primitive.Trigger;
export const DialogClose = Primitive.Close;

export function DialogContent({ className, children, ...props }: React.ComponentProps<typeof Primitive.Content>) {
  return (
    <Primitive.Portal>
      <Primitive.Overlay className="fixed inset-0 z-40 grid grid-cols-1 place-items-center overflow-y-auto bg-black/50 p-4">
        <Primitive.Content
          data-slot="dialog-content"
          className={cn(
            'relative grid w-full max-w-md grid-cols-1 gap-5 rounded-xl border bg-card p-6 shadow-xl !outline-none animate-in zoom-in-95',
            className,
          )}
          {...props}
        >
          {children}
          <Primitive.Close asChild>
            <Button variant="ghost" size="icon" aria-label="Close" className="absolute right-3 top-3">
              <X />
            </Button>
          </Primitive.Close>
        </Primitive.Content>
      </Primitive.Overlay>
    </Primitive.Portal>
  );
}

export function DialogHeader({ className, ...props }: React.ComponentProps<'div'>) {
  return <div data-slot="dialog-header" className={cn('space-y-1.5 pr-6', className)} {...props} />;
}

export function DialogTitle({ className, ...props }: React.ComponentProps<typeof Primitive.Title>) {
  return (
    <Primitive.Title
      data-slot="dialog-title"
      className={cn('text-lg font-semibold tracking-tight', className)}
      {...props}
    />
  );
}

export function DialogDescription({ className, ...props }: React.ComponentProps<typeof Primitive.Description>) {
  return (
    <Primitive.Description
      data-slot="dialog-description"
      className={cn('text-muted-foreground', className)}
      {...props}
    />
  );
}

export function DialogFooter({ className, ...props }: React.ComponentProps<'div'>) {
  return <div data-slot="dialog-footer" className={cn('flex flex-wrap justify-end gap-2', className)} {...props} />;
}
`,"static/src/components/ui/dropdown-menu.tsx":`import * as Primitive from '@radix-ui/react-dropdown-menu';
import { cn } from '@/lib/utils.ts';

export const DropdownMenuTrigger = Primitive.Trigger;

export function DropdownMenu(props: React.ComponentProps<typeof Primitive.Root>) {
  return <Primitive.Root modal={false} {...props} />;
}

export function DropdownMenuContent({ className, ...props }: React.ComponentProps<typeof Primitive.Content>) {
  return (
    <Primitive.Portal>
      <Primitive.Content
        data-slot="dropdown-menu-content"
        align="end"
        sideOffset={6}
        collisionPadding={8}
        className={cn('z-50 min-w-44 max-w-[92vw] rounded-xl border bg-popover p-1 shadow-lg !outline-none', className)}
        {...props}
      />
    </Primitive.Portal>
  );
}

export function DropdownMenuItem({ className, ...props }: React.ComponentProps<typeof Primitive.Item>) {
  return (
    <Primitive.Item
      data-slot="dropdown-menu-item"
      className={cn(
        'flex cursor-pointer items-center gap-2 rounded-md px-2 py-1.5 !outline-none data-[disabled]:cursor-default data-[highlighted]:bg-muted data-[disabled]:opacity-40 [&_svg]:size-4 [&_svg]:shrink\
-0 [&_svg]:opacity-70',
        className,
      )}
      {...props}
    />
  );
}

export function DropdownMenuLabel({ className, ...props }: React.ComponentProps<typeof Primitive.Label>) {
  return (
    <Primitive.Label data-slot="dropdown-menu-label" className={cn('px-2 py-1.5 font-medium', className)} {...props} />
  );
}

export function DropdownMenuSeparator({ className, ...props }: React.ComponentProps<typeof Primitive.Separator>) {
  return (
    <Primitive.Separator
      data-slot="dropdown-menu-separator"
      className={cn('-mx-1 my-1 h-px bg-border', className)}
      {...props}
    />
  );
}
`,"static/src/components/ui/input.tsx":`import { cn } from '@/lib/utils.ts';

/** The look that all text-like controls share. */
export const controlClasses =
  'w-full min-w-0 rounded-md border border-input bg-card px-3 placeholder:text-muted-foreground focus-visible:-outline-offset-1 aria-[invalid=true]:border-destructive aria-[invalid=true]:outline-destr\
uctive [&[readonly]]:bg-muted [&[readonly]]:text-muted-foreground';

export function Input({ className, ...props }: React.ComponentProps<'input'>) {
  return <input data-slot="input" className={cn(controlClasses, 'h-9', className)} {...props} />;
}

export function Textarea({ className, ...props }: React.ComponentProps<'textarea'>) {
  return <textarea data-slot="textarea" rows={4} className={cn(controlClasses, 'block py-2', className)} {...props} />;
}
`,"static/src/components/ui/label.tsx":`import * as Primitive from '@radix-ui/react-label';
import { cn } from '@/lib/utils.ts';

export function Label({ className, ...props }: React.ComponentProps<typeof Primitive.Root>) {
  return <Primitive.Root data-slot="label" className={cn('min-w-0 font-medium', className)} {...props} />;
}
`,"static/src/components/ui/pagination.tsx":`import { Ellipsis } from 'lucide-react';
import { Button } from '@/components/ui/button.tsx';
import { cn } from '@/lib/utils.ts';

export function Pagination({ className, ...props }: React.ComponentProps<'nav'>) {
  return (
    <nav
      data-slot="pagination"
      aria-label="Pagination"
      className={cn('flex items-center gap-0.5', className)}
      {...props}
    />
  );
}

export function PaginationButton({ className, ...props }: React.ComponentProps<typeof Button>) {
  return (
    <Button
      data-slot="pagination-button"
      variant="ghost"
      size="icon"
      className={cn(
        'tabular-nums aria-[current=page]:bg-primary-soft aria-[current=page]:text-primary-text',
        className,
      )}
      {...props}
    />
  );
}

export function PaginationEllipsis() {
  return <Ellipsis data-slot="pagination-ellipsis" className="mx-1 size-4 text-muted-foreground" />;
}
`,"static/src/components/ui/select.tsx":`import * as Primitive from '@radix-ui/react-select';
import { Check, ChevronDown } from 'lucide-react';
import { controlClasses } from '@/components/ui/input.tsx';
import { cn } from '@/lib/utils.ts';

export const Select = Primitive.Root;
export const SelectValue = Primitive.Value;

export function SelectTrigger({ className, children, ...props }: React.ComponentProps<typeof Primitive.Trigger>) {
  return (
    <Primitive.Trigger
      data-slot="select-trigger"
      className={cn(
        controlClasses,
        'flex h-9 items-center gap-2 text-left data-[placeholder]:text-muted-foreground [&>span]:truncate',
        className,
      )}
      {...props}
    >
      {children}
      <ChevronDown className="ml-auto size-4 shrink-0 text-muted-foreground" />
    </Primitive.Trigger>
  );
}

export function SelectContent({ className, children, ...props }: React.ComponentProps<typeof Primitive.Content>) {
  return (
    <Primitive.Portal>
      <Primitive.Content
        data-slot="select-content"
        position="popper"
        sideOffset={4}
        className={cn(
          'z-50 max-h-[min(20rem,var(--radix-select-content-available-height))] min-w-[var(--radix-select-trigger-width)] max-w-[92vw] rounded-xl border bg-popover shadow-lg',
          className,
        )}
        {...props}
      >
        <Primitive.Viewport className="p-1">{children}</Primitive.Viewport>
      </Primitive.Content>
    </Primitive.Portal>
  );
}

type SelectItemProps = React.ComponentProps<typeof Primitive.Item> & { description?: string | undefined };

export function SelectItem({ className, children, description, ...props }: SelectItemProps) {
  return (
    <Primitive.Item
      data-slot="select-item"
      className={cn(
        'relative cursor-default rounded-md py-1.5 pl-2 pr-8 !outline-none data-[highlighted]:bg-muted',
        className,
      )}
      {...props}
    >
      <Primitive.ItemText>{children}</Primitive.ItemText>
      {description && <p className="max-w-sm text-xs text-muted-foreground">{description}</p>}
      <Primitive.ItemIndicator className="absolute right-2 top-2">
        <Check className="size-4 text-primary-text" />
      </Primitive.ItemIndicator>
    </Primitive.Item>
  );
}
`,"static/src/components/ui/separator.tsx":`import * as Primitive from '@radix-ui/react-separator';
import { cn } from '@/lib/utils.ts';

export function Separator({ className, ...props }: React.ComponentProps<typeof Primitive.Root>) {
  return (
    <Primitive.Root
      data-slot="separator"
      className={cn(
        'shrink-0 bg-border data-[orientation=horizontal]:h-px data-[orientation=vertical]:w-px',
        className,
      )}
      {...props}
    />
  );
}
`,"static/src/components/ui/sheet.tsx":`import * as Primitive from '@radix-ui/react-dialog';
import { cn } from '@/lib/utils.ts';

export const Sheet = Primitive.Root;
export const SheetTrigger = Primitive.Trigger;
export const SheetClose = Primitive.Close;
export const SheetTitle = Primitive.Title;

export function SheetContent({ className, ...props }: React.ComponentProps<typeof Primitive.Content>) {
  return (
    <Primitive.Portal>
      <Primitive.Overlay className="fixed inset-0 z-40 bg-black/50" />
      <Primitive.Content
        data-slot="sheet-content"
        aria-describedby={undefined}
        className={cn(
          'fixed inset-y-0 left-0 z-40 flex w-72 flex-col bg-card shadow-xl !outline-none animate-in slide-in-from-left',
          className,
        )}
        {...props}
      />
    </Primitive.Portal>
  );
}
`,"static/src/components/ui/switch.tsx":`import * as Primitive from '@radix-ui/react-switch';
import { cn } from '@/lib/utils.ts';

export function Switch({ className, ...props }: React.ComponentProps<typeof Primitive.Root>) {
  return (
    <Primitive.Root
      data-slot="switch"
      className={cn(
        'flex h-5 w-9 shrink-0 items-center rounded-full bg-input px-0.5 transition-colors aria-checked:bg-primary',
        className,
      )}
      {...props}
    >
      <Primitive.Thumb className="size-4 rounded-full bg-white shadow transition-transform data-[state=checked]:translate-x-4 data-[state=checked]:bg-primary-foreground" />
    </Primitive.Root>
  );
}
`,"static/src/components/ui/table.tsx":`import { cn } from '@/lib/utils.ts';

export function Table({ className, ...props }: React.ComponentProps<'table'>) {
  return (
    // Focusable, so that a wide table scrolls by keyboard.
    <div data-slot="table-container" tabIndex={0} className="relative overflow-x-auto -outline-offset-2">
      <table data-slot="table" className={cn('w-full text-left', className)} {...props} />
    </div>
  );
}

export function TableHeader({ className, ...props }: React.ComponentProps<'thead'>) {
  return <thead data-slot="table-header" className={cn('border-b [&_tr]:bg-muted', className)} {...props} />;
}

export function TableBody({ className, ...props }: React.ComponentProps<'tbody'>) {
  return <tbody data-slot="table-body" className={cn('divide-y [&>tr:hover]:bg-muted', className)} {...props} />;
}

export function TableRow({ className, ...props }: React.ComponentProps<'tr'>) {
  return <tr data-slot="table-row" className={cn('bg-card', className)} {...props} />;
}

export function TableHead({ className, ...props }: React.ComponentProps<'th'>) {
  return (
    <th
      data-slot="table-head"
      className={cn(
        'h-10 whitespace-nowrap px-3 text-xs font-medium text-muted-foreground first:pl-5 last:pr-5',
        className,
      )}
      {...props}
    />
  );
}

export function TableCell({ className, ...props }: React.ComponentProps<'td'>) {
  return <td data-slot="table-cell" className={cn('h-12 px-3 py-2 first:pl-5 last:pr-5', className)} {...props} />;
}
`,"static/src/components/ui/tabs.tsx":`import * as Primitive from '@radix-ui/react-tabs';
import { cn } from '@/lib/utils.ts';

export const Tabs = Primitive.Root;
export const TabsContent = Primitive.Content;

/** Also for tabs that are links to other pages. */
export const tabClasses =
  'flex shrink-0 items-center gap-2 whitespace-nowrap border-b-2 border-transparent px-1 py-2.5 font-medium text-muted-foreground -outline-offset-2 hover:text-foreground aria-selected:border-primary a\
ria-selected:text-foreground aria-[current=page]:border-primary aria-[current=page]:text-foreground';

export function TabsTrigger({ className, ...props }: React.ComponentProps<typeof Primitive.Trigger>) {
  return <Primitive.Trigger data-slot="tabs-trigger" className={cn(tabClasses, className)} {...props} />;
}

export function TabsList({ className, ...props }: React.ComponentProps<typeof Primitive.List>) {
  return <Primitive.List data-slot="tabs-list" className={cn('flex gap-5 overflow-x-auto', className)} {...props} />;
}
`,"static/src/components/ui/tooltip.tsx":`import * as Primitive from '@radix-ui/react-tooltip';
import { cn } from '@/lib/utils.ts';

export const TooltipProvider = Primitive.Provider;
export const Tooltip = Primitive.Root;
export const TooltipTrigger = Primitive.Trigger;

export function TooltipContent({ className, ...props }: React.ComponentProps<typeof Primitive.Content>) {
  return (
    <Primitive.Portal>
      <Primitive.Content
        data-slot="tooltip-content"
        sideOffset={6}
        className={cn('z-50 max-w-64 rounded-md bg-foreground px-2 py-1 text-xs text-background', className)}
        {...props}
      />
    </Primitive.Portal>
  );
}
`,"static/src/lib/browser.ts":`import { useEffect, useSyncExternalStore } from 'react';
import { site } from '@/lib/site.ts';

const phone = matchMedia('(max-width: 639px)');

function onPhoneChange(listener: () => void): () => void {
  phone.addEventListener('change', listener);
  return () => phone.removeEventListener('change', listener);
}

export function useIsPhone(): boolean {
  return useSyncExternalStore(onPhoneChange, () => phone.matches);
}

export function useDocumentTitle(title: string): void {
  useEffect(() => {
    document.title = \`\${title} \xB7 \${site.name}\`;
  }, [title]);
}

export function openInNewTab(content: Blob): void {
  window.open(URL.createObjectURL(content), '_blank', 'noopener');
}

/** A copy small enough for session storage. */
export async function shrinkImage(file: File): Promise<string> {
  const image = await createImageBitmap(file);
  const scale = Math.min(1, 960 / Math.max(image.width, image.height));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width * scale,
    height: image.height * scale,
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/webp', 0.8);
}
`,"static/src/lib/language.ts":`import { useStored } from '@/lib/store.ts';

export const languages = ['English', 'Deutsch', 'Espa\xF1ol', 'Fran\xE7ais'];

/** The choice is remembered, but nothing is translated. */
export function useLanguage() {
  return useStored('language', 'English');
}
`,"static/src/lib/query.ts":`import type { Field, Row, Sort, Value } from '@/lib/types.ts';
import { asList, isBlank, isDate, read, textOf } from '@/lib/values.ts';

export interface Criterion {
  equals?: string;
  contains?: string;
  from?: string;
  until?: string;
}

export interface Query {
  search: string;
  /** By field name. */
  criteria: ReadonlyMap<string, Criterion>;
}

export const EMPTY_QUERY: Query = { search: '', criteria: new Map() };

const collator = new Intl.Collator('en', { numeric: true });

export function isFiltered({ search, criteria }: Query): boolean {
  return search !== '' || [...criteria.values()].some((criterion) => Object.values(criterion).some(Boolean));
}

export function filterRecords(records: Row[], columns: Field[], filters: Field[], query: Query): Row[] {
  const searched = [...columns, ...filters].filter((field) => field.type !== 'image');
  return records.filter(
    (record) =>
      includes(searched.map((field) => textOf(field, read(record, field.name))).join('\\n'), query.search) &&
      filters.every((field) => meets(field, read(record, field.name), query.criteria.get(field.name) ?? {})),
  );
}

function includes(text: string, part: string): boolean {
  return text.toLowerCase().includes(part.trim().toLowerCase());
}

function meets(field: Field, value: Value, { equals, contains, from, until }: Criterion): boolean {
  if (equals) return asList(value).map(String).includes(equals);
  if (contains) return includes(textOf(field, value), contains);
  if (!from && !until) return true;
  if (isBlank(value)) return false;
  const scale = (point: Value): number => (isDate(field) ? Date.parse(String(point).slice(0, 10)) : Number(point));
  return (!from || scale(value) >= scale(from)) && (!until || scale(value) <= scale(until));
}

/** Blank values come last in either direction. A status sorts in the order of its lifecycle. */
export function sortRecords(records: Row[], order: Sort[], columns: Field[]): Row[] {
  const compare = (a: Row, b: Row, { field: name, direction }: Sort): number => {
    const field = columns.find((column) => column.name === name);
    const [x, y] = [sortKey(field, read(a, name)), sortKey(field, read(b, name))];
    if (x === '' || y === '') return Number(x === '') - Number(y === '');
    const difference = typeof x === 'number' && typeof y === 'number' ? x - y : collator.compare(\`\${x}\`, \`\${y}\`);
    return direction === 'ascending' ? difference : -difference;
  };
  return records.toSorted((a, b) => order.reduce((result, sort) => result || compare(a, b, sort), 0));
}

function sortKey(field: Field | undefined, value: Value): string | number {
  if (typeof value === 'object') return field ? textOf(field, value) : '';
  if (field?.type === 'enum' && field.options) return field.options.findIndex((option) => option.value === value);
  return typeof value === 'boolean' ? Number(value) : value;
}
`,"static/src/lib/role.ts":`import { useLocation } from 'react-router';
import { sidebarConfig } from '@/components/layout/sidebar-config.ts';
import { useRecords } from '@/lib/store.ts';
import type { Dataset, Role } from '@/lib/types.ts';

const inboxes = Object.values(
  import.meta.glob<Dataset>('../data/notifications/*.ts', { eager: true, import: 'dataset' }),
);
const emptyInbox: Dataset = {
  slug: 'notifications/',
  label: 'Notification',
  pluralLabel: 'Notifications',
  records: [],
};

/** The role that the address starts with. */
export function useRole(): Role {
  const slug = decodeURIComponent(useLocation().pathname.split('/')[1] ?? '').toLowerCase();
  const role = sidebarConfig.find((candidate) => candidate.slug === slug);
  if (!role) throw new Error(\`sidebar-config.ts has no role "\${slug}".\`);
  return role;
}

export function useNotifications() {
  const { slug } = useRole();
  return useRecords(inboxes.find((inbox) => inbox.slug === \`notifications/\${slug}\`) ?? emptyInbox);
}
`,"static/src/lib/store.ts":`import { useSyncExternalStore } from 'react';
import { useSearchParams } from 'react-router';
import { toast } from 'sonner';
import { site } from '@/lib/site.ts';
import type { Dataset, Row, Values } from '@/lib/types.ts';

// Changes last as long as the browser tab. Each is kept with the sample data that it started from, so that editing a
// data file shows at once.
interface Change {
  from: string;
  value: unknown;
}

const storageKey = \`mockup:\${site.slug}\`;
const listeners = new Set<() => void>();
let changes = new Map<string, Change>(JSON.parse(sessionStorage.getItem(storageKey) ?? '[]'));

function commit(next: Map<string, Change>): void {
  changes = next;
  for (const listener of listeners) listener();
  try {
    sessionStorage.setItem(storageKey, JSON.stringify([...next]));
  } catch {
    toast.warning('The browser\u2019s storage is full, so this change lasts until you reload.');
  }
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function resetStore(): void {
  commit(new Map());
  toast.success('Sample data restored.');
}

export function useStored<T>(key: string, sample: T): [T, (value: T) => void] {
  const change = useSyncExternalStore(subscribe, () => changes.get(key));
  const from = JSON.stringify(sample);
  return [
    change?.from === from ? (change.value as T) : sample,
    (value) => commit(new Map(changes).set(key, { from, value })),
  ];
}

function titled(record: Row, { titleField, titleParts }: Dataset): Row {
  if (!titleField || !titleParts) return record;
  return { ...record, [titleField]: titleParts.map((name) => record[name]).join(' ') };
}

export function useRecords(dataset: Dataset) {
  const [records, replace] = useStored(\`records/\${dataset.slug}\`, dataset.records);
  const nextId = Math.max(0, ...[...records, ...dataset.records].map((record) => record._id)) + 1;
  return {
    records,
    nextId,
    replace,
    add: (values: Values) => replace([titled({ ...values, _id: nextId }, dataset), ...records]),
    update: (id: number, values: Values) =>
      replace(records.map((record) => (record._id === id ? titled({ ...record, ...values }, dataset) : record))),
    remove: (id: number) => replace(records.filter((record) => record._id !== id)),
  };
}

/** The record that \`?id=\` names, or without one the first. */
export function useRecord(dataset: Dataset): Row | undefined {
  const { records } = useRecords(dataset);
  const id = useSearchParams()[0].get('id');
  return id === null ? records[0] : records.find((record) => String(record._id) === id);
}
`,"static/src/lib/types.ts":`export type Value = string | number | boolean | null | Value[] | Values;
export type Values = { [field: string]: Value };
export type Row = { _id: number; [field: string]: Value };

export interface Dataset {
  slug: string;
  label: string;
  pluralLabel: string;
  titleField?: string;
  /** The fields that the title is made of, such as a first and a last name. */
  titleParts?: string[];
  records: Row[];
}

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

export interface Option {
  value: string;
  label: string;
  description?: string;
  tone?: Tone;
}

type TextType = 'text' | 'longText' | 'richText' | 'email' | 'url' | 'phone' | 'password';
type NumberType = 'integer' | 'decimal' | 'money' | 'percent' | 'rating';
type ChoiceType = 'boolean' | 'enum' | 'reference' | 'icon' | 'color';

export interface Field {
  name: string;
  label: string;
  type: TextType | NumberType | ChoiceType | 'date' | 'dateTime' | 'time' | 'image' | 'file' | 'object';
  many?: boolean;
  required?: boolean;
  unique?: boolean;
  readOnly?: boolean;
  /** Kept by the audit trail, and shown apart from the other details. */
  audit?: boolean;
  hint?: string;
  defaultValue?: string;
  minLength?: number;
  maxLength?: number;
  min?: number;
  max?: number;
  /** The name of the date field that this one must follow. */
  after?: string;
  options?: Option[];
  /** Those of an embedded object. */
  fields?: Field[];
}

export interface PageLink {
  label: string;
  to: string;
  /** Whether the link passes on this page's \`?id=\`. */
  keepsRecord?: boolean;
}

export interface Action {
  label: string;
  done: string;
  inputs?: Field[];
  sets?: { field: string; value?: string };
  story?: { text: string; details?: string[] };
}

export interface RecordActions {
  detailTo?: string;
  editTo?: string;
  canDelete?: boolean;
  toggle?: { field: string; label: string; on: string | true; off: string | false };
  actions?: Action[];
}

export interface Sort {
  field: string;
  direction: 'ascending' | 'descending';
}

export interface RequirementDetail {
  text: string;
  details?: RequirementDetail[];
}

export interface Requirement extends RequirementDetail {
  id?: string;
  category: string;
  version?: string;
  updates?: (RequirementDetail & { version?: string })[];
}

/** A field that no model states. */
export interface InferredField {
  label: string;
  origin: 'inferred' | 'assumed';
  sources?: string[];
}

export interface Role {
  slug: string;
  label: string;
  user: { name: string; initials: string; email: string };
  isPublic?: boolean;
  signInTo?: string;
  groups: { title: string; items: { title: string; path: string; icon: string }[] }[];
  reports?: { title: string; href: string }[];
  screens: string[];
}
`,"static/src/lib/utils.ts":`import { type ClassValue, clsx } from 'clsx';
import { twMerge } from 'tailwind-merge';

export function cn(...classes: ClassValue[]): string {
  return twMerge(clsx(classes));
}

/** For the middle of a sentence: "Due date" becomes "due date", and "SKU" stays. */
export function inSentence(label: string): string {
  return label.replace(/^\\p{Lu}(?!\\p{Lu})/u, (letter) => letter.toLowerCase());
}
`,"static/src/lib/validate.ts":`import type { Field, Value, Values } from '@/lib/types.ts';
import { inSentence } from '@/lib/utils.ts';
import { asList, asValues, isBlank, isNumeric, itemOf, read, textOf } from '@/lib/values.ts';

/** Messages by the path of their field, such as \`lines.0.quantity\`. */
export type Errors = ReadonlyMap<string, string>;

const FORMATS: Partial<Record<Field['type'], [RegExp, string]>> = {
  email: [/^[^\\s@]+@[^\\s@]+\\.[^\\s@]+$/, 'Enter an email address, such as name@example.com.'],
  url: [/^(https?:\\/\\/[^\\s/]+|\\/)\\S*$/, 'Enter a web address, such as https://example.com.'],
  phone: [/^\\+?[\\d\\s().-]{6,}$/, 'Enter a phone number, such as +1 555 0100.'],
  integer: [/^-?\\d+$/, 'Enter a whole number.'],
  color: [/^#[\\da-f]{6}$/i, 'Enter a colour, such as #2563eb.'],
};

/** \`others\` are the records that a unique value must differ from. */
export function validate(fields: Field[], values: Values, others: Values[] = []): Errors {
  return new Map(groupErrors(fields, values, '', others));
}

function groupErrors(fields: Field[], values: Values, prefix: string, others: Values[]): [string, string][] {
  return fields.flatMap((field): [string, string][] => {
    const path = prefix + field.name;
    const value = read(values, field.name);
    if (field.readOnly) return [];
    if (field.type === 'object') return objectErrors(field, value, path);
    const message = valueError(field, value) ?? relationError(field, fields, values, others);
    return message ? [[path, message]] : [];
  });
}

function objectErrors(field: Field, value: Value, path: string): [string, string][] {
  const parts = field.fields ?? [];
  if (!field.required && isBlank(value)) return [];
  if (!field.many) return groupErrors(parts, asValues(value), \`\${path}.\`, []);
  if (asList(value).length === 0) return [[path, 'Add at least one.']];
  return asList(value).flatMap((item, index) => groupErrors(parts, asValues(item), \`\${path}.\${index}.\`, []));
}

function valueError(field: Field, value: Value): string | undefined {
  if (isBlank(value)) return field.required && field.type !== 'boolean' ? \`\${field.label} is required.\` : undefined;
  if (field.many)
    return asList(value)
      .map((item) => valueError(itemOf(field), item))
      .find(Boolean);
  const text = field.type === 'richText' ? textOf(field, value) : String(value);
  const [pattern, advice] = FORMATS[field.type] ?? [];
  if (pattern && !pattern.test(text.trim())) return advice;
  if (isNumeric(field)) {
    if (field.min !== undefined && Number(value) < field.min) return \`Enter \${field.min} or more.\`;
    if (field.max !== undefined && Number(value) > field.max) return \`Enter \${field.max} or less.\`;
  }
  if (field.options || field.type === 'image' || field.type === 'file') return undefined;
  if (field.minLength && text.length < field.minLength) return \`Use at least \${field.minLength} characters.\`;
  if (field.maxLength && text.length > field.maxLength) return \`Use at most \${field.maxLength} characters.\`;
  return undefined;
}

function relationError(field: Field, fields: Field[], values: Values, others: Values[]): string | undefined {
  const value = read(values, field.name);
  if (isBlank(value)) return undefined;
  const earlier = fields.find(({ name }) => name === field.after);
  const start = earlier ? read(values, earlier.name) : null;
  if (earlier && start && String(value) <= String(start)) {
    return \`\${field.label} must be after the \${inSentence(earlier.label)}.\`;
  }
  const previous = fields[fields.indexOf(field) - 1];
  const repeatsPassword = field.type === 'password' && previous?.type === 'password' && /confirm/i.test(field.name);
  if (repeatsPassword && value !== read(values, previous.name)) return 'The passwords do not match.';
  if (field.unique && !field.options && others.some((other) => read(other, field.name) === value)) {
    return \`This \${inSentence(field.label)} is already in use.\`;
  }
  return undefined;
}
`,"static/src/lib/values.ts":`import type { Dataset, Field, Option, Row, Value, Values } from '@/lib/types.ts';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const ISO_DATE = /^(\\d{4})-(\\d\\d)-(\\d\\d)(?:T(\\d\\d:\\d\\d))?/;
const cents = new Intl.NumberFormat('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** Safe for a field named like a member of every object, such as \`constructor\`. */
export function read(values: Values | undefined, name: string): Value {
  return values && Object.hasOwn(values, name) ? (values[name] ?? null) : null;
}

export function asValues(value: Value): Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? value : {};
}

export function asList(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  return value === null || value === '' ? [] : [value];
}

export function isBlank(value: Value): boolean {
  if (typeof value === 'object') return Object.values(value ?? {}).every((part) => part === false || isBlank(part));
  return String(value).trim() === '';
}

export function isNumeric({ type }: Field): boolean {
  return type === 'integer' || type === 'decimal' || type === 'money' || type === 'percent';
}

export function isDate({ type }: Field): boolean {
  return type === 'date' || type === 'dateTime';
}

export function isProse({ type }: Field): boolean {
  return type === 'longText' || type === 'richText';
}

/** The field that describes one item of a list field. */
export function itemOf(field: Field): Field {
  return { ...field, many: false };
}

export function optionOf(field: Field, value: Value): Option {
  return field.options?.find((option) => option.value === value) ?? { value: String(value), label: String(value) };
}

/** A value as a person reads it. */
export function textOf(field: Field, value: Value): string {
  if (value === null || value === '') return '';
  if (Array.isArray(value)) return value.map((item) => textOf(field, item)).join(', ');
  if (typeof value === 'object') {
    if (field.type === 'richText') return String(read(value, 'text'));
    const parts = (field.fields ?? []).filter((part) => part.type !== 'boolean' && part.type !== 'image');
    return parts.flatMap((part) => textOf(part, read(value, part.name)) || []).join(', ');
  }
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (field.type === 'password') return '\u2022\u2022\u2022\u2022\u2022\u2022\u2022\u2022';
  if (field.type === 'money') return cents.format(Number(value));
  if (field.type === 'percent') return \`\${value}%\`;
  if (isDate(field)) return formatDate(String(value), field.type === 'dateTime');
  if (typeof value === 'number') return /\\byear\\b/i.test(field.label) ? String(value) : value.toLocaleString('en');
  return optionOf(field, value).label;
}

export function formatDate(iso: string, withTime: boolean): string {
  const [, year, month, day, time] = ISO_DATE.exec(iso) ?? [];
  if (!year) return iso;
  return \`\${day} \${MONTHS[Number(month) - 1]} \${year}\${withTime && time ? \` \${time}\` : ''}\`;
}

export function titleOf(dataset: Dataset, record: Row): string {
  const title = read(record, dataset.titleField ?? '');
  return typeof title === 'string' && title ? formatDate(title, true) : \`\${dataset.label} \${record._id}\`;
}

/** What a new record starts with. */
export function initialValues(fields: Field[], record?: Values): Values {
  return Object.fromEntries(fields.map((field) => [field.name, record ? read(record, field.name) : initial(field)]));
}

function initial(field: Field): Value {
  if (field.type === 'object') {
    const blank = initialValues(field.fields ?? []);
    return field.many ? [blank] : blank;
  }
  const stated = field.defaultValue ?? '';
  if (field.many) return [];
  if (field.type === 'boolean') return stated.toLowerCase() === 'true';
  if (field.options) return field.options.find((option) => option.value === stated)?.value ?? null;
  if (isNumeric(field) || field.type === 'rating')
    return stated && !Number.isNaN(Number(stated)) ? Number(stated) : null;
  return isDate(field) && !ISO_DATE.test(stated) ? null : stated || null;
}

/** What the application itself would fill in on a new record: its first status, the date, the next number. */
export function systemValues(fields: Field[], id: number, example: Values | undefined): Values {
  const fill = (field: Field): Value => {
    const sample = read(example, field.name);
    if (field.type === 'enum') return field.options?.[0]?.value ?? null;
    if (isDate(field)) return field.required ? new Date().toISOString() : null;
    if (field.type === 'integer' && field.required) return 0;
    if (field.type !== 'text' || typeof sample !== 'string' || !/\\d$/.test(sample)) return null;
    return sample.replace(/\\d+$/, (digits) => String(Number(digits) + id).padStart(digits.length, '0'));
  };
  return Object.fromEntries(fields.map((field) => [field.name, initial(field) ?? fill(field)]));
}
`,"static/src/main.tsx":`import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from '@/App.tsx';
import './index.css';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root.');

createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
`,"static/src/vite-env.d.ts":`/// <reference types="vite/client" />
`,"static/tailwind.config.js":`import defaults from 'tailwindcss/defaultTheme.js';
import animate from 'tailwindcss-animate';

// The values of these tokens are in src/index.css.
const color = (name) => \`rgb(var(--\${name}) / <alpha-value>)\`;
const family = (name, ...shades) => ({
  DEFAULT: color(name),
  ...Object.fromEntries(shades.map((shade) => [shade, color(\`\${name}-\${shade}\`)])),
});
const size = (ratio, lineHeight) => [\`calc(var(--font-size) * \${ratio})\`, lineHeight];
const steps = Object.keys(defaults.spacing).filter((step) => Number(step) > 0 && Number(step) <= 8);
const spacing = Object.fromEntries(steps.map((step) => [step, \`calc(var(--spacing) * \${step})\`]));
const quiet = { DEFAULT: color('muted'), foreground: color('foreground') };
const surface = { DEFAULT: color('card'), foreground: color('foreground') };

/** @type {import('tailwindcss').Config} */
export default {
  darkMode: 'class',
  content: ['./index.html', './src/**/*.tsx'],
  theme: {
    extend: {
      colors: {
        background: color('background'),
        foreground: color('foreground'),
        border: color('border'),
        input: color('input-border'),
        ring: color('primary-text'),
        card: surface,
        popover: surface,
        secondary: quiet,
        accent: quiet,
        brand: { secondary: color('secondary'), accent: color('accent') },
        muted: family('muted', 'foreground'),
        primary: family('primary', 'hover', 'foreground', 'text', 'soft'),
        sidebar: family('sidebar', 'foreground', 'muted', 'active', 'active-foreground', 'border'),
        neutral: family('neutral', 'soft', 'text'),
        info: family('info', 'soft', 'text'),
        success: family('success', 'soft', 'text'),
        warning: family('warning', 'soft', 'text'),
        destructive: family('destructive', 'soft', 'text', 'foreground'),
      },
      borderColor: { DEFAULT: color('border') },
      borderRadius: { md: 'var(--radius-control)', xl: 'var(--radius-card)' },
      fontFamily: { sans: 'var(--font-body)', heading: 'var(--font-heading)', mono: 'var(--font-mono)' },
      fontSize: {
        xs: size(0.875, '1.35'),
        sm: size(1, '1.45'),
        base: size(1.125, '1.45'),
        lg: size(1.25, '1.4'),
        '2xl': size(1.7, '1.25'),
        '3xl': size(2.15, '1.15'),
      },
      gap: spacing,
      space: spacing,
    },
  },
  plugins: [animate],
};
`,"static/tsconfig.app.json":`{
  "compilerOptions": {
    "strict": true,
    "target": "esnext",
    "module": "nodenext",
    "moduleDetection": "force",
    "jsx": "react-jsx",
    "verbatimModuleSyntax": true,
    "isolatedModules": true,
    "noUncheckedIndexedAccess": true,
    "exactOptionalPropertyTypes": true,
    "noUncheckedSideEffectImports": true,
    "skipLibCheck": true,
    "declaration": true,
    "declarationMap": true,
    "sourceMap": true,
    "types": [],
    "noEmit": true,
    "allowImportingTsExtensions": true,
    "paths": { "@/*": ["./src/*"] }
  },
  "include": ["src"]
}
`,"static/tsconfig.node.json":`{
  "extends": "./tsconfig.app.json",
  "compilerOptions": { "types": ["node"] },
  "include": ["vite.config.ts"]
}
`,"static/vite.config.ts":`import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const root = fileURLToPath(new URL('.', import.meta.url));
const loopback = { host: '127.0.0.1', port: Number(process.env.PORT || 5173), strictPort: true, cors: false };

export default defineConfig({
  plugins: [react({ babel: { plugins: ['babel-plugin-react-compiler'] } })],
  resolve: { alias: { '@': \`\${root}src\` } },
  server: { ...loopback, fs: { strict: true, allow: [root] } },
  preview: loopback,
  build: { chunkSizeWarningLimit: 700 },
});
`};var LINKING_FILE=/^src\/(?:App\.tsx$|pages\/|components\/layout\/sidebar-config\.ts$)/,LINK_OR_STRING=/\b(?:path|href|to|(?:back|detail|edit|next|signIn)To)(?:: '|="|=\{')(?<route>\/[^'"?]+)[^'"]*['"]|'(?:\\.|[^'\\\n])*'/g;
function routeOf(role,page){return`/${role}/${page}`}function fileOf(role,page){return`src/pages/${role}/${page}.tsx`}function linksIn({path,text}){return LINKING_FILE.test(path)?[...new Set([...text.
matchAll(LINK_OR_STRING)].flatMap(match=>match.groups?.route??[]))]:[]}var Code=class{constructor(text){this.text=text}text},WIDTH=120,IDENTIFIER=/^[A-Za-z_$][\w$]*$/,UNSAFE_IN_STRING=/['\\\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,SHORT_ESCAPES={"'":"\\'","\\":"\\\\",
"\n":"\\n"},PLAIN_IN_JSX=/^[\p{L}\p{N}/][\p{L}\p{N} .,:;!?()/’-]*(?<! )$/u;function quote(text){return`'${text.replace(UNSAFE_IN_STRING,character=>SHORT_ESCAPES[character]??`\\u${character.charCodeAt(
0).toString(16).padStart(4,"0")}`)}'`}function membersOf(value){return Array.isArray(value)?value.map(item=>["",item]):Object.entries(value).filter(([,member])=>member!==void 0).map(([key,member])=>[`${IDENTIFIER.
test(key)?key:quote(key)}: `,member])}function literal(value){if(typeof value=="string")return quote(value);if(value instanceof Code)return value.text;if(typeof value!="object"||value===null)return String(
value);let members=membersOf(value).map(([key,member])=>key+literal(member)).join(", ");return Array.isArray(value)?`[${members}]`:`{${members&&` ${members} `}}`}function wrapped(lead,value,indent=""){
let line=indent+lead+literal(value);if(line.length<WIDTH||typeof value!="object"||value===null||value instanceof Code)return line;let[open,close]=Array.isArray(value)?"[]":"{}",members=membersOf(value).
map(([key,member])=>`${wrapped(key,member,`${indent}  `)},
`);return`${indent}${lead}${open}
${members.join("")}${indent}${close}`}function jsxText(text){return PLAIN_IN_JSX.test(text)?text:`{${quote(text)}}`}function jsxAttributes(props,depth){let indent=" ".repeat(depth);return Object.entries(
compact(props)).map(([name,value])=>typeof value=="string"&&PLAIN_IN_JSX.test(value)?`${indent}${name}="${value}"`:`${wrapped(`${name}={`,value,indent)}}`).join(`
`)}function compact(object){return Object.fromEntries(Object.entries(object).filter(([,value])=>value!==void 0&&value!==!1&&!(Array.isArray(value)&&value.length===0)))}function optionProps({tone,...option}){return compact({...option,tone:tone!=="neutral"&&tone})}function displayProps(field){let{name,label,type,many,entry,limits}=field;return compact({name,label,type,
many,audit:entry==="audit",max:type==="rating"&&limits.max,options:type==="enum"&&field.options?.map(optionProps),fields:field.fields?.filter(part=>part.entry!=="hidden").map(displayProps)})}function filterProps(field){
return compact({...displayProps(field),options:field.options?.map(optionProps)})}function inputProps(field){let{name,label,type,many,required,unique,readOnly,hint,defaultValue}=field,{minLength,maxLength,
min,max,after}=field.limits;return compact({name,label,type,many,required,unique,readOnly,minLength,maxLength,min,max,after,defaultValue,hint,options:field.options?.map(optionProps),fields:field.fields?.
filter(part=>part.entry!=="hidden").map(inputProps)})}function actionProps({label,done,sets,inputs,story}){return compact({label,done,sets,inputs:inputs.map(inputProps),story:story&&compact(story)})}function recordProps(role,record){
return compact({detailTo:record.detailPage&&routeOf(role.slug,record.detailPage),editTo:record.editPage&&routeOf(role.slug,record.editPage),canDelete:record.canDelete,toggle:record.toggle,actions:record.
actions.map(actionProps)})}function detailProps({text,details}){return compact({text,details:details.map(detailProps)})}function requirementProps(intent){return compact({id:intent.id,category:CATEGORIES.
find(({key})=>key===intent.category)?.label,version:intent.version,...detailProps(intent),updates:intent.updates.map(update=>({version:update.version,...detailProps(update)}))})}function inferredProps(fields,requirements){
let nameOf=source=>{let intent=requirements.find(({key})=>key===source);return intent&&!intent.id?`\u201C${intent.text}\u201D`:source},unstated=fields.flatMap(field=>[field,...field.fields??[]]).filter(
({origin})=>origin!=="model");return[...new Map(unstated.map(field=>[field.label,field])).values()].map(({label,origin,sources})=>compact({label,origin,sources:sources.map(nameOf)}))}function roleProps(role){
let{name,initials,email}=role.user;return compact({slug:role.slug,label:role.name,user:{name,initials,email},isPublic:role.isPublic,signInTo:role.signInPage&&routeOf(role.slug,role.signInPage),groups:role.
navigation.map(({title,items})=>({title,items:items.map(({label,page,icon})=>({title:label,path:routeOf(role.slug,page),icon}))})),reports:role.reports.map(({title,file})=>({title,href:`/reports/${file}`})),
screens:role.routes.map(({page})=>page)})}function pageView(role,page){let requirements=page.requirements.map(requirementProps),inferredFields=inferredProps([...fieldsOf(page),...inputsOf(page)],page.requirements),isPanel=({story})=>page.kind===
"panel"||story!==void 0,inFrame=page.kind!=="access"&&{description:page.kind==="home"?[role.name,page.description??[]].flat().join(" \xB7 "):page.description,section:page.section,breadcrumbs:page.breadcrumbs.
map(link=>linkProps(role,link)),tabs:page.tabs.map(link=>({...linkProps(role,link),keepsRecord:!0}))};return{component:`${pascalCase(page.slug,{mergeAmbiguousCharacters:!0}).replace(/^(?=\d|$)/,"Scree\
n")}Page`,dataset:"dataset"in page&&`@/data/${page.dataset}.ts`,frame:{title:page.title,...inFrame,...constants({requirements,inferredFields})},requirements,inferredFields,traces:page.requirements.flatMap(
({id,version})=>id?[version?`${id} [${version}]`:id]:[]),buttons:page.pageActions.filter(action=>!isPanel(action)).map(action=>({action:actionProps(action)})),panels:page.pageActions.filter(isPanel).map(
action=>({action:actionProps(action)})),...contentOf(role,page)}}function contentOf(role,page){switch(page.kind){case"list":return listContent(role,page);case"form":return formContent(role,page);case"\
home":return homeContent(role,page);case"detail":return{fields:page.fields.map(displayProps),actions:recordProps(role,{...page.record,detailPage:void 0}),backTo:page.backPage&&routeOf(role.slug,page.backPage)};case"\
mapping":return{left:page.left,right:page.right,name:page.slug};case"profile":return{fields:page.fields.map(inputProps),values:page.values};case"access":return{fields:page.fields.map(inputProps),form:{
fields:new Code("fields"),submitLabel:page.submitLabel,done:page.done,nextTo:page.nextPage&&routeOf(role.slug,page.nextPage),links:page.links.map(link=>linkProps(role,link))}};default:return{}}}function listContent(role,page){
let filters=page.filters.map(filterProps),{layout,gridColumns,sort,pageSize,reorderBy,within}=page;return{columns:page.columns.map(displayProps),filters,actions:recordProps(role,page.record),create:page.
create&&linkProps(role,page.create),parent:within&&`@/data/${within.dataset}.ts`,list:{dataset:new Code("dataset"),columns:new Code("columns"),...constants({filters}),actions:new Code("actions"),layout,
gridColumns,sort,pageSize,reorderBy,within:within&&{field:within.field,title:new Code("parentTitle")}}}}function formContent(role,page){let{mode,submitLabel,done,backPage}=page,systemFields=mode==="cr\
eate"?fieldsLeftOut(role,page).map(inputProps):[];return{fields:page.fields.map(inputProps),systemFields,form:{mode,dataset:new Code("dataset"),fields:new Code("fields"),...constants({systemFields}),submitLabel,
done,back:backPage&&targetProps(role,backPage)}}}function homeContent(role,{stats,shortcuts,recent}){return{stats:stats.map(({icon,count,breakdown,...link})=>compact({...linkProps(role,link),icon,count,
breakdown:breakdown.map(optionProps)})),shortcuts:shortcuts.map(shortcut=>({...linkProps(role,shortcut),icon:shortcut.icon})),recent:recent.map(list=>({...linkProps(role,list),rows:list.rows.map(({title,
subtitle,status,page,id})=>({title,subtitle,status:status&&optionProps(status),to:routeOf(role.slug,page)+(id===void 0?"":`?id=${id}`)}))}))}}function constants(lists){return Object.fromEntries(Object.
entries(lists).map(([name,list])=>[name,list.length>0&&new Code(name)]))}function linkProps(role,{label,page}){return{label,...targetProps(role,page)}}function targetProps(role,slug){let keepsRecord=role.
pages.some(page=>page.slug===slug&&page.kind==="detail");return compact({to:routeOf(role.slug,slug),keepsRecord})}function fieldsOf(page){return page.kind==="list"?[...page.columns,...page.filters]:"f\
ields"in page?page.fields:[]}function inputsOf(page){return[...page.pageActions,..."record"in page?page.record.actions:[]].flatMap(({inputs})=>inputs)}function fieldsLeftOut(role,form){let shown=role.
pages.filter(page=>page.module===form.module&&"dataset"in page&&page.dataset===form.dataset).flatMap(fieldsOf).filter(({name,type})=>type!=="reference"&&form.fields.every(field=>field.name!==name));return[
...new Map(shown.map(field=>[field.name,field])).values()]}var templates=templateFolder(shadcn_default,{literal,declare:(lead,value)=>`${wrapped(`${lead} = `,value)};`,attributes:jsxAttributes,jsx:jsxText,either:(link,list)=>link!==void 0||list.length>0,json:value=>JSON.
stringify(value),html:text=>import_runtime.default.escapeExpression(text),trace:text=>text.replace(/[^\w .+[\]-]/g,""),kebab:name=>kebabCase(name).replace(/^danger/,"destructive"),channels:hex=>[1,3,5].
map(start=>Number.parseInt(hex.slice(start,start+2),16)).join(" ")}),shadcnStack={tool:"mockgen-shadcn",title:"Vite, React 19 and shadcn/ui",startCommand:"npm run dev",defaultPort:5173,publicFolder:"p\
ublic/",routeOf,fileOf,linksIn,render:site=>[...site.isWhole?frameFiles(site):[],...linkingFiles(site),...site.datasets.map(dataFile),...site.roles.flatMap(roleFiles)]};function renderFolder(folder,data){
return templates.list(folder).map(path=>({path,text:templates.render(`${folder}/${path}`,data)}))}function frameFiles(site){return[...renderFolder("static"),...renderFolder("project",{...site,packageName:`${site.
slug}-mockup`})]}function linkingFiles({roles,version}){let routes=roles.flatMap(({slug,routes:routes2})=>routes2.map(({page,standalone})=>({path:routeOf(slug,page),source:`@/pages/${slug}/${page}.tsx`,
standalone})));return renderFolder("links",{version,roles:roles.map(roleProps),standalone:routes.filter(route=>route.standalone),framed:routes.filter(route=>!route.standalone)})}function dataFile(dataset){
return{path:`src/data/${dataset.slug}.ts`,text:templates.render("dataset.ts",dataset),module:dataset.module}}function roleFiles(role){let pages=role.pages.map(page=>({path:fileOf(role.slug,page.slug),
text:templates.render(`pages/${page.kind}.tsx`,pageView(role,page)),module:page.module}));if(role.pages.every(({kind})=>kind!=="notifications"))return pages;let inbox=dataFile({slug:`notifications/${role.
slug}`,label:"Notification",pluralLabel:"Notifications",records:role.notifications.map((notification,index)=>({_id:index+1,...notification}))});return[...pages,inbox]}export{shadcnStack};

declare module 'bootstrap-icons/icons/*' {
  const markup: string;
  export default markup;
}

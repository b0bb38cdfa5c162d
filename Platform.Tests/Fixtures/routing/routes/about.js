export default class About {
  path = '/about';

  render() {
    return 'about';
  }
}

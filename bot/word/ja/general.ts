/** Labels that the screens share. */
export const general = {
  customerWords: 'お客さま向け文面',
  nextCustomer: '次のお客様',
  otherLanguage: 'English',
  topics: 'よくある質問',
  sources: '出典',
};
